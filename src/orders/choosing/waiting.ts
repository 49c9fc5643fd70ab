import { rangeBetween } from '../../world/state/tile.ts';
import type { Agent, Blackboard } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { isUnsafe } from '../fighting/danger.ts';
import { travelTime } from '../traffic/travel.ts';
import type { Objection, Reason } from './reason.ts';
import { candidatesFor, centreOf, spotAt, type Target } from './targets.ts';

/** Objections that time alone may lift. */
const PASSING: readonly Objection[] = [
  'targetEmpty',
  'targetFull',
  'fillsItself',
  'claimed',
  'crowded',
  'noUse',
  'isGoal',
  'noTarget',
  'rots',
];

/** Where a creep that no card can start for will be needed next: by its first card that is held up. */
export function placeToWait(
  board: Blackboard,
  agent: Agent,
  reasons: readonly Reason[],
): Target | null {
  for (const order of agent.behaviour?.orders ?? []) {
    const reason = reasons[order.index];
    if (reason?.type !== 'objection' || !PASSING.includes(reason.objection)) continue;
    const place = soonestTarget(board, agent, order) ?? pileToCome(board, agent, order);
    if (place && !isUnsafe(board, agent, order, place)) return place;
  }
  return null;
}

function soonestTarget(board: Blackboard, agent: Agent, order: ResolvedOrder): Target | null {
  const { expectedWait } = order.card;
  if (!expectedWait) return null;
  let best: Target | null = null;
  let bestTime = Infinity;
  for (const target of candidatesFor(board, order, agent.creep)) {
    const wait = expectedWait(board, agent, target, order);
    if (Math.max(wait, rangeBetween(agent.creep, target) - order.card.range) >= bestTime) continue;
    const time = Math.max(wait, travelTime(board, agent, target, order.card.range));
    if (time >= bestTime) continue;
    best = target;
    bestTime = time;
  }
  return best;
}

function pileToCome(board: Blackboard, agent: Agent, order: ResolvedOrder): Target | null {
  const centre = order.card.takesPiles ? centreOf(board.world, order) : null;
  return centre && travelTime(board, agent, centre, 1) < Infinity ? spotAt(centre) : null;
}
