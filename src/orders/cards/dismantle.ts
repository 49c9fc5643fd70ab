import type { Card } from '../card.ts';

export const DISMANTLE: Card = {
  title: 'Dismantle',
  help: 'Take a building of the foe apart, faster than any attack.',
  isForCreeps: true,
  needs: ['work'],
  kinds: ['any', 'spawn', 'tower', 'storage', 'link', 'constructedWall', 'rampart'],
  choices: ['nearest', 'weakest', 'nearFlag'],
  pins: [
    'spawn',
    'extension',
    'container',
    'storage',
    'tower',
    'link',
    'constructedWall',
    'rampart',
  ],
  obvious: { kind: 'any', choose: 'nearest' },
  words: { link: '', anything: 'building of the foe', going: 'Walking to', doing: 'Dismantling' },
  role: 'wait',
  range: 1,
  isSeated: false,
  pool: () => [],
  act: () => false,
};
