import { DEED_RANGE } from '../../world/intents/checks.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import { PART_HITS } from '../../world/stats/body.ts';
import { healthOf } from '../blackboard/sides.ts';
import type { Card } from '../card.ts';
import type { Objection } from '../choosing/reason.ts';
import type { Target } from '../choosing/targets.ts';
import { strike } from '../fighting/fighting.ts';

export const HEAL: Card = {
  isForCreeps: true,
  buildings: ['tower'],
  needs: ['heal'],
  kinds: ['creep'],
  choices: ['nearest', 'weakest', 'nearFlag'],
  pins: [],
  obvious: { kind: 'creep', choose: 'weakest' },
  role: 'fight',
  range: DEED_RANGE.heal,
  reach: DEED_RANGE.rangedHeal,
  isSeated: false,
  pool: ({ creeps, colony }) =>
    creeps.filter(({ owner, diesAt }) => owner === colony.owner && diesAt !== null),
  shortlist: ({ creeps }) => creeps.filter(({ hits, body }) => hits < body.length * PART_HITS),
  check: (_board, _agent, target) => checkHurt(target),
  act: (board, agent, target) => {
    const isBeside = rangeBetween(agent.creep, target) <= DEED_RANGE.heal;
    return strike(board, agent, isBeside ? 'heal' : 'rangedHeal', target);
  },
  forBuildings: { deed: 'heal', check: (_board, _tower, target) => checkHurt(target) },
};

function checkHurt(target: Target): Objection | null {
  return 'hits' in target && healthOf(target) < 1 ? null : 'unhurt';
}
