import { DEED_RANGE } from '../../world/intents/checks.ts';
import type { Card } from '../card.ts';
import { ASSAULT, creepsFirst, isBeyond } from '../fighting/assault.ts';
import { strike } from '../fighting/fighting.ts';

export const ATTACK: Card = {
  ...ASSAULT,
  title: 'Attack',
  help: 'Chase a foe and hit it. One with attack parts hits back.',
  buildings: ['tower'],
  needs: ['attack'],
  words: { link: '', anything: 'foe', going: 'Going for', doing: 'Attacking' },
  range: DEED_RANGE.attack,
  act: (board, agent, target) => strike(board, agent, 'attack', target),
  forBuildings: {
    deed: 'attack',
    check: (_board, tower, target, order) => (isBeyond(order, tower, target) ? 'tooFar' : null),
    rank: (_board, _tower, target) => creepsFirst(target),
  },
};
