import type { Agent, Blackboard } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { accountOf } from '../energy/ledger.ts';
import type { Target } from './targets.ts';

/** A creep takes over another's claim or seat only when it would be this many ticks sooner. */
export const HEAD_START = 3;

export function stakeClaim(board: Blackboard, agent: Agent, target: Target): void {
  const { claimants } = accountOf(board, target);
  if (!claimants.includes(agent)) claimants.push(agent);
}

export function claimantsOf({ accounts }: Blackboard, target: Target): readonly Agent[] {
  return accounts.get(target)?.claimants ?? [];
}

/** The energy that a creep would fetch or bring. */
export function shareOf({ creep }: Agent, { card }: ResolvedOrder): number {
  return card.role === 'gather' ? creep.capacity - creep.energy : creep.energy;
}

/** A bound on `claimedByOthers` that needs no count. */
export function mostClaimed(board: Blackboard, target: Target): number {
  return claimantsOf(board, target).length * board.largestLoad;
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
  const isOnItsWay = agent.job?.target === target && agent.job.order === order;
  const latest = isOnItsWay ? eta - HEAD_START - 1 : eta + HEAD_START;
  let claimed = 0;
  for (const other of claimantsOf(board, target)) {
    const { job } = other;
    if (other.index === agent.index || job?.target !== target || job.order.card !== order.card)
      continue;
    if (job.eta <= latest) claimed += shareOf(other, job.order);
    if (claimed >= enough) break;
  }
  return claimed;
}
