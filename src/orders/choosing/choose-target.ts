import { rangeBetween } from '../../world/state/tile.ts';
import type { Agent, Blackboard, Job } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { healthOf } from '../blackboard/sides.ts';
import { energyIn } from '../energy/ledger.ts';
import { isUnsafe } from '../fighting/danger.ts';
import { findSeat, isBookedOut } from '../traffic/seats.ts';
import { travelTime } from '../traffic/travel.ts';
import { type Objection, objection, type Reason } from './reason.ts';
import { claimedByOthers, mostClaimed, shareOf } from './sharing.ts';
import { candidatesFor, centreOf, shortlistFor, type Target, whyNoCandidates } from './targets.ts';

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
export function choose(board: Blackboard, agent: Agent, order: ResolvedOrder): Job | Reason {
  const { card } = order;
  // A creep may go on with a target that it would not start on.
  const weighsAll = agent.trace !== null || agent.job?.order.card === card;
  const candidates = (weighsAll ? candidatesFor : shortlistFor)(board, order, agent.creep);
  if (candidates.length === 0) return whyNoCandidates(board.world, order);
  const rankOf = choosesByEnergy(order) ? undefined : card.rank;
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
    // No objection tells more than that, so only a trace needs the others. This spares a crowd.
    if (isCrowded && !agent.trace && isBookedOut(board, agent, order, target)) continue;
    const cause = card.check?.(board, agent, target, order);
    if (cause) {
      refuse(target, cause);
      continue;
    }
    const rank = rankOf?.(board, agent, target, order) ?? 0;
    if (rank > bestRank) continue;
    const measure = measureOf(board, agent, order, target);
    if (rank === bestRank && measure > bestMeasure) continue;
    const timeToBeat = rank === bestRank && measure === bestMeasure ? bestTime : Infinity;
    // No step takes less than a tick, so many targets are ruled out without a search.
    if (rangeBetween(agent.creep, target) - Math.max(1, card.range) >= timeToBeat) continue;
    const eta = travelTime(board, agent, target, card.range);
    const snag = checkTrip(board, agent, order, target, eta);
    if (snag) {
      refuse(target, snag);
      continue;
    }
    const time = Math.max(eta, card.delay?.(board, agent, target, order) ?? 0);
    if (time >= timeToBeat) continue;
    const seat = card.isSeated ? findSeat(board, agent, order, target, eta) : null;
    if (card.isSeated && seat === null) {
      refuse(target, 'crowded');
      isCrowded = true;
      continue;
    }
    best = { order, target, seat, eta };
    bestRank = rank;
    bestMeasure = measure;
    bestTime = time;
  }

  if (!best) return objection(why, refused);
  const tooSoon = card.tooSoon?.(board, best.target, best.eta);
  return tooSoon ? objection(tooSoon, [best.target]) : best;
}

/** Such a choice replaces the card's own ranking of its targets. */
export function choosesByEnergy({ choose }: ResolvedOrder): boolean {
  return choose === 'emptiest' || choose === 'fullest';
}

/** Whether the job that a creep already has still makes sense. */
export function isStillGood(board: Blackboard, agent: Agent, { order, target, eta }: Job): boolean {
  return (
    !order.card.check?.(board, agent, target, order) &&
    !checkTrip(board, agent, order, target, eta) &&
    !order.card.tooSoon?.(board, target, eta)
  );
}

function checkTrip(
  board: Blackboard,
  agent: Agent,
  order: ResolvedOrder,
  target: Target,
  eta: number,
): Objection | null {
  if (eta === Infinity) return agent.hasLegs ? 'noWay' : 'noMovePart';
  if (isUnsafe(board, agent, order, target)) return 'unsafe';
  const share = shareOf(agent, order);
  if (!order.card.amount || share === 0) return null;
  const amount = order.card.amount(board, target, eta, order);
  if (amount <= 0) return order.card.objectionIfGone ?? 'claimed';
  if (amount > PLENTY || amount - mostClaimed(board, target) >= CRUMB) return null;
  const isOnItsWay = agent.job?.target === target;
  const claimed = claimedByOthers(board, agent, order, target, eta, amount);
  return claimed > 0 && amount - claimed < (isOnItsWay ? 1 : Math.min(CRUMB, share))
    ? 'claimed'
    : null;
}

/** What the card's way of choosing makes of a target. Lower is better. */
function measureOf(board: Blackboard, agent: Agent, order: ResolvedOrder, target: Target): number {
  switch (order.choose) {
    case 'nearest':
    case 'nearFlag': {
      const centre = centreOf(board.world, order);
      return centre ? rangeBetween(centre, target) : 0;
    }
    case 'emptiest':
      return energyAfterClaims(board, agent, order, target);
    case 'fullest':
      return -energyAfterClaims(board, agent, order, target);
    case 'weakest':
      return 'hits' in target ? healthOf(target) : 0;
  }
}

function energyAfterClaims(
  board: Blackboard,
  agent: Agent,
  order: ResolvedOrder,
  target: Target,
): number {
  const claimed = claimedByOthers(board, agent, order, target, Infinity, Infinity);
  return energyIn(board, target) + (order.card.role === 'gather' ? -claimed : claimed);
}
