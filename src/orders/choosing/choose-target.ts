import { rangeBetween } from '../../world/state/tile.ts';
import type { Board, Job, Turn } from '../blackboard/blackboard.ts';
import type { Duty } from '../blackboard/colony.ts';
import { isUnsafe } from '../fighting/danger.ts';
import { energyIn } from '../energy/ledger.ts';
import { type Objection, objection, type Reason } from './reason.ts';
import { findSeat, isBookedOut } from '../traffic/seats.ts';
import { claimedByOthers, mostClaimed, shareOf } from './sharing.ts';
import { healthOf } from '../blackboard/sides.ts';
import { candidatesFor, centreOf, type Target, whyNoCandidates } from './targets.ts';
import { travelTime } from '../traffic/travel.ts';

/** Less than this, left over by others, is not worth setting out for. */
const CRUMB = 10;
/** More than this needs no sharing, which spares a crowd from counting itself. */
const PLENTY = 10_000;

/** Among objections to different targets, the later one here tells the player more. */
const TELLING: readonly Objection[] = [
  'isGoal',
  'targetFull',
  'targetEmpty',
  'fillsItself',
  'noUse',
  'noMovePart',
  'noWay',
  'unsafe',
  'claimed',
  'crowded',
];

/** The best target for a card, or why there is none. It leaves the board as it is. */
export function choose(board: Board, turn: Turn, duty: Duty): Job | Reason {
  const { card } = duty;
  const candidates = candidatesFor(board, duty, turn.creep);
  if (candidates.length === 0) return whyNoCandidates(board.world, duty);
  let best: Job | null = null;
  let bestRank = Infinity;
  let bestMeasure = Infinity;
  let bestTime = Infinity;
  let why: Objection = 'noTarget';
  let isCrowded = false;
  let refused: Target[] = [];
  const refuse = (target: Target, cause: Objection): void => {
    if (cause === why) refused.push(target);
    else if (refused.length === 0 || TELLING.indexOf(cause) > TELLING.indexOf(why)) {
      why = cause;
      refused = [target];
    }
  };

  for (const target of candidates) {
    // No objection tells more than that, so only an account needs the others. This spares a crowd.
    if (isCrowded && !turn.account && isBookedOut(board, turn, duty, target)) continue;
    const cause = card.check?.(board, turn, target, duty);
    if (cause) {
      refuse(target, cause);
      continue;
    }
    const rank = card.rank?.(board, turn, target, duty) ?? 0;
    if (rank > bestRank) continue;
    const measure = measureOf(board, turn, duty, target);
    if (rank === bestRank && measure > bestMeasure) continue;
    const timeToBeat = rank === bestRank && measure === bestMeasure ? bestTime : Infinity;
    // No step takes less than a tick, so many targets are ruled out without a search.
    if (rangeBetween(turn.creep, target) - Math.max(1, card.range) >= timeToBeat) continue;
    const eta = travelTime(board, turn, target, card.range);
    const snag = checkTrip(board, turn, duty, target, eta);
    if (snag) {
      refuse(target, snag);
      continue;
    }
    const time = Math.max(eta, card.delay?.(board, turn, target, duty) ?? 0);
    if (time >= timeToBeat) continue;
    const seat = card.isSeated ? findSeat(board, turn, duty, target, eta) : null;
    if (card.isSeated && seat === null) {
      refuse(target, 'crowded');
      isCrowded = true;
      continue;
    }
    best = { duty, target, seat, eta };
    bestRank = rank;
    bestMeasure = measure;
    bestTime = time;
  }

  if (!best) return objection(why, refused);
  const tooSoon = card.tooSoon?.(board, best.target, best.eta);
  return tooSoon ? objection(tooSoon, [best.target]) : best;
}

/** Whether the job that a creep already has still makes sense. */
export function isStillGood(board: Board, turn: Turn, { duty, target, eta }: Job): boolean {
  return (
    !duty.card.check?.(board, turn, target, duty) &&
    !checkTrip(board, turn, duty, target, eta) &&
    !duty.card.tooSoon?.(board, target, eta)
  );
}

function checkTrip(
  board: Board,
  turn: Turn,
  duty: Duty,
  target: Target,
  eta: number,
): Objection | null {
  if (eta === Infinity) return turn.hasLegs ? 'noWay' : 'noMovePart';
  if (isUnsafe(board, turn, duty, target)) return 'unsafe';
  const share = shareOf(turn, duty);
  if (!duty.card.amount || share === 0) return null;
  const amount = duty.card.amount(board, target, eta);
  if (amount <= 0) return duty.card.tooLate ?? 'claimed';
  if (amount > PLENTY || amount - mostClaimed(board, target) >= CRUMB) return null;
  const isOnItsWay = turn.job?.target === target;
  const claimed = claimedByOthers(board, turn, duty, target, eta, amount);
  return claimed > 0 && amount - claimed < (isOnItsWay ? 1 : Math.min(CRUMB, share))
    ? 'claimed'
    : null;
}

/** What the card's way of choosing makes of a target. Lower is better. */
function measureOf(board: Board, turn: Turn, duty: Duty, target: Target): number {
  switch (duty.choose) {
    case 'nearest':
    case 'nearFlag': {
      const centre = centreOf(board.world, duty);
      return centre ? rangeBetween(centre, target) : 0;
    }
    case 'emptiest':
      return energyAfterClaims(board, turn, duty, target);
    case 'fullest':
      return -energyAfterClaims(board, turn, duty, target);
    case 'weakest':
      return 'hits' in target ? healthOf(target) : 0;
  }
}

function energyAfterClaims(board: Board, turn: Turn, duty: Duty, target: Target): number {
  const claimed = claimedByOthers(board, turn, duty, target, Infinity, Infinity);
  return energyIn(board, target) + (duty.card.role === 'gather' ? -claimed : claimed);
}
