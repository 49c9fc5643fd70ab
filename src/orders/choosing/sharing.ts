import type { Agent, Blackboard } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import type { Target } from './targets.ts';

/** A creep takes over another's claim or seat only when it would be this many ticks sooner. */
export const HEAD_START = 3;

export function stakeClaim(board: Blackboard, agent: Agent, target: Target): void {
  const claimants = board.claims.get(target);
  if (!claimants) board.claims.set(target, [agent]);
  else if (!claimants.includes(agent)) claimants.push(agent);
}

/** The energy that a creep would fetch or bring. */
export function shareOf({ creep }: Agent, { card }: ResolvedOrder): number {
  return card.role === 'gather' ? creep.capacity - creep.energy : creep.energy;
}

/** A bound on `claimedByOthers` that needs no count. */
export function mostClaimed({ claims, largestLoad }: Blackboard, target: Target): number {
  return (claims.get(target)?.length ?? 0) * largestLoad;
}

/**
 * The energy that others will fetch from a target, or bring to it, counted up to `enough`. A creep
 * that is on its way yields only to those clearly ahead of it, and a newcomer to all who are not
 * clearly behind, so that a claim does not pass back and forth.
 */
export function claimedByOthers(
  board: Blackboard,
  agent: Agent,
  order: ResolvedOrder,
  target: Target,
  eta: number,
  enough: number,
): number {
  const claimants = board.claims.get(target);
  if (!claimants) return 0;
  const isOnItsWay = agent.job?.target === target && agent.job.order === order;
  const latest = isOnItsWay ? eta - HEAD_START - 1 : eta + HEAD_START;
  let claimed = 0;
  for (const other of claimants) {
    const { job } = other;
    if (other.index === agent.index || job?.target !== target || job.order.card !== order.card)
      continue;
    if (job.eta <= latest) claimed += shareOf(other, job.order);
    if (claimed >= enough) break;
  }
  return claimed;
}
