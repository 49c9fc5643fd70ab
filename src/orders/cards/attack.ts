import type { Card } from '../card.ts';

export const ATTACK: Card = {
  title: 'Attack',
  help: 'Chase a foe and hit it. A creep with attack parts hits back.',
  isForCreeps: true,
  buildings: ['tower'],
  needs: ['attack'],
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
  words: { link: '', anything: 'foe', going: 'Chasing', doing: 'Attacking' },
  role: 'wait',
  range: 1,
  isSeated: false,
  pool: () => [],
  act: () => false,
};
