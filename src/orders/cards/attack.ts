import { DEED_RANGE } from '../../world/intents/checks.ts';
import type { Card } from '../card.ts';
import { ASSAULT, creepsFirst, isBeyond } from '../fighting/assault.ts';
import { strike } from '../fighting/fighting.ts';

export const ATTACK: Card = {
  ...ASSAULT,
  buildings: ['tower'],
  needs: ['attack'],
  range: DEED_RANGE.attack,
  act: (board, agent, target) => strike(board, agent, 'attack', target),
  forBuildings: {
    deed: 'attack',
    check: (_board, tower, target, order) => (isBeyond(order, tower, target) ? 'tooFar' : null),
    rank: (_board, _tower, target) => creepsFirst(target),
  },
};
