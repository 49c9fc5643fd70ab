import type { Card } from '../card.ts';

export const FLEE: Card = {
  title: 'Flee',
  help: 'Run from an armed foe until well clear. An archer shoots as it runs.',
  isForCreeps: true,
  needs: ['move'],
  kinds: ['foe'],
  choices: ['nearest'],
  pins: [],
  obvious: { kind: 'foe', choose: 'nearest' },
  words: { link: 'from', anything: 'foe', going: 'Fleeing from', doing: 'Cornered by' },
  role: 'wait',
  range: 1,
  isSeated: false,
  pool: () => [],
  act: () => false,
};
