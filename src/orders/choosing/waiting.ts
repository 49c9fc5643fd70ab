import { rangeBetween } from '../../world/state/tile.ts';
import type { Board, Turn } from '../blackboard/blackboard.ts';
import type { Duty } from '../blackboard/colony.ts';
import { isUnsafe } from '../fighting/danger.ts';
import type { Objection, Reason } from './reason.ts';
import { candidatesFor, centreOf, spotAt, type Target } from './targets.ts';
import { travelTime } from '../traffic/travel.ts';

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
export function placeToWait(board: Board, turn: Turn, reasons: readonly Reason[]): Target | null {
  for (const duty of turn.routine?.duties ?? []) {
    const reason = reasons[duty.index];
    if (reason?.type !== 'objection' || !PASSING.includes(reason.objection)) continue;
    const place = soonestTarget(board, turn, duty) ?? pileToCome(board, turn, duty);
    if (place && !isUnsafe(board, turn, duty, place)) return place;
  }
  return null;
}

function soonestTarget(board: Board, turn: Turn, duty: Duty): Target | null {
  const { lull } = duty.card;
  if (!lull) return null;
  let best: Target | null = null;
  let bestTime = Infinity;
  for (const target of candidatesFor(board, duty, turn.creep)) {
    const wait = lull(board, turn, target, duty);
    if (Math.max(wait, rangeBetween(turn.creep, target) - duty.card.range) >= bestTime) continue;
    const time = Math.max(wait, travelTime(board, turn, target, duty.card.range));
    if (time >= bestTime) continue;
    best = target;
    bestTime = time;
  }
  return best;
}

function pileToCome(board: Board, turn: Turn, duty: Duty): Target | null {
  const centre = duty.action === 'pickup' ? centreOf(board.world, duty) : null;
  return centre && travelTime(board, turn, centre, 1) < Infinity ? spotAt(centre) : null;
}
