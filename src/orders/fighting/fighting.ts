import type { Deed, Intent } from '../../world/intents/intents.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import type { Agent, Blackboard, Job } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { healthOf } from '../blackboard/sides.ts';
import { choose, isStillGood } from '../choosing/choose-target.ts';
import { unmetCondition } from '../choosing/conditions.ts';
import { HEAD_START } from '../choosing/sharing.ts';
import { checkFitness, isJob, yieldsToFlee } from '../choosing/start-card.ts';
import { candidatesFor, type Target } from '../choosing/targets.ts';

/** The same fight, or a better one that has come up; null once its target is gone or healed. */
export function fightOn(board: Blackboard, agent: Agent, job: Job): Job | null {
  const { order } = job;
  if (checkFitness(agent, order) || yieldsToFlee(board, agent, order)) return null;
  if (!isStillGood(board, agent, job)) return null;
  const fresh = choose(board, agent, order);
  if (!isJob(fresh) || fresh.target === job.target) return job;
  const rankOf = ({ target }: Job): number => order.card.rank?.(board, agent, target, order) ?? 0;
  const isBetter =
    fresh.eta === 0 || fresh.eta + HEAD_START <= job.eta || rankOf(fresh) < rankOf(job);
  return isBetter ? fresh : job;
}

/** A creep that has no load to see to also hits or heals what is in reach of its other cards. */
export function strikeInPassing(board: Blackboard, agent: Agent, current: ResolvedOrder): void {
  const hasStruck = agent.hasWorked;
  for (const order of agent.behaviour?.orders ?? []) {
    if (order.card.role !== 'fight' || (hasStruck && order === current)) continue;
    if (checkFitness(agent, order) || unmetCondition(board.world, agent.creep, order.when))
      continue;
    const target = bestInReach(board, agent, order);
    if (target && order.card.act?.(board, agent, target)) agent.hasWorked = true;
  }
}

/** Those in full range come before those only in reach, and then the weakest. */
function bestInReach(board: Blackboard, agent: Agent, order: ResolvedOrder): Target | null {
  const { range, reach = range, check, rank } = order.card;
  let best: Target | null = null;
  let bestScore = Infinity;
  for (const target of candidatesFor(board, order, agent.creep)) {
    const gap = rangeBetween(agent.creep, target);
    if (gap > reach || !('hits' in target) || check?.(board, agent, target, order)) continue;
    const score =
      (rank?.(board, agent, target, order) ?? 0) + (gap > range ? 1 : 0) + healthOf(target);
    if (score >= bestScore) continue;
    best = target;
    bestScore = score;
  }
  return best;
}

/** Makes a fighting deed's intent, unless it and one that the creep has made would cancel out. */
export function strike(board: Blackboard, { creep }: Agent, deed: Deed, target: Target): boolean {
  if (board.intents.some(({ by, type }) => by === creep.id && !goTogether(type, deed)))
    return false;
  board.intents.push({ type: deed, by: creep.id, target: target.id });
  return true;
}

/** One shot goes with one deed at arm's length. */
function goTogether(a: Intent['type'], b: Deed): boolean {
  return (
    (a === 'rangedAttack') !== (b === 'rangedAttack') && a !== 'rangedHeal' && b !== 'rangedHeal'
  );
}
