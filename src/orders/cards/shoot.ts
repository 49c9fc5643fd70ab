import type { Card } from '../card.ts';

export const SHOOT: Card = {
  title: 'Shoot',
  help: 'Fire at a foe from up to 3 tiles away.',
  isForCreeps: true,
  needs: ['ranged_attack'],
  kinds: ['any', 'foe', 'spawn', 'tower', 'storage', 'link', 'constructedWall', 'rampart'],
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
  words: { link: 'at', anything: 'foe', going: 'Closing on', doing: 'Shooting at' },
  role: 'wait',
  range: 3,
  isSeated: false,
  pool: () => [],
  act: () => false,
};
