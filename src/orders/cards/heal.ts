import type { Card } from '../card.ts';

export const HEAL: Card = {
  title: 'Heal',
  help: 'Mend a creep that is hurt, itself too.',
  isForCreeps: true,
  buildings: ['tower'],
  needs: ['heal'],
  kinds: ['creep'],
  choices: ['nearest', 'weakest', 'nearFlag'],
  pins: [],
  obvious: { kind: 'creep', choose: 'weakest' },
  words: { link: '', anything: 'creep', going: 'Hurrying to', doing: 'Healing' },
  role: 'wait',
  range: 1,
  isSeated: false,
  pool: () => [],
  act: () => false,
};
