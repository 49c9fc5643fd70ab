import { DEED_RANGE } from '../../world/intents/checks.ts';
import type { Card } from '../card.ts';
import { ASSAULT } from '../fighting/assault.ts';
import { strike } from '../fighting/fighting.ts';

export const SHOOT: Card = {
  ...ASSAULT,
  needs: ['ranged_attack'],
  range: DEED_RANGE.rangedAttack,
  act: (board, agent, target) => strike(board, agent, 'rangedAttack', target),
};
