import { DEED_RANGE } from '../../world/intents/checks.ts';
import type { Card } from '../card.ts';
import { ASSAULT, theirBuildings } from '../fighting/assault.ts';
import { strike } from '../fighting/fighting.ts';

export const DISMANTLE: Card = {
  ...ASSAULT,
  needs: ['work'],
  kinds: ASSAULT.kinds.filter((kind) => kind !== 'foe'),
  range: DEED_RANGE.dismantle,
  breaks: 'buildings',
  pool: theirBuildings,
  act: (board, agent, target) => strike(board, agent, 'dismantle', target),
};
