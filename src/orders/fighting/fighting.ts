import type { Deed, Intent } from '../../world/intents/intents.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import type { Board, Job, Turn } from '../blackboard/blackboard.ts';
import { choose, isStillGood } from '../choosing/choose-target.ts';
import type { Duty } from '../blackboard/colony.ts';
import { unmetCondition } from '../choosing/conditions.ts';
import { HEAD_START } from '../choosing/sharing.ts';
import { healthOf } from '../blackboard/sides.ts';
import { checkFitness, isJob, yieldsToFlee } from '../choosing/start-card.ts';
import { candidatesFor, type Target } from '../choosing/targets.ts';

/** The same fight, or a better one that has come up; null once its target is gone or healed. */
export function fightOn(board: Board, turn: Turn, job: Job): Job | null {
  const { duty } = job;
  if (checkFitness(turn, duty) || yieldsToFlee(board, turn, duty)) return null;
  if (!isStillGood(board, turn, job)) return null;
  const fresh = choose(board, turn, duty);
  if (!isJob(fresh) || fresh.target === job.target) return job;
  const rankOf = ({ target }: Job): number => duty.card.rank?.(board, turn, target, duty) ?? 0;
  const isBetter =
    fresh.eta === 0 || fresh.eta + HEAD_START <= job.eta || rankOf(fresh) < rankOf(job);
  return isBetter ? fresh : job;
}

/** A creep that has no load to see to also hits or heals what is in reach of its other cards. */
export function strikeInPassing(board: Board, turn: Turn, current: Duty): void {
  const hasStruck = turn.hasWorked;
  for (const duty of turn.routine?.duties ?? []) {
    if (duty.card.role !== 'fight' || (hasStruck && duty === current)) continue;
    if (checkFitness(turn, duty) || unmetCondition(board.world, turn.creep, duty.when)) continue;
    const target = bestInReach(board, turn, duty);
    if (target && duty.card.act?.(board, turn, target)) turn.hasWorked = true;
  }
}

/** Those in full range come before those only in reach, and then the weakest. */
function bestInReach(board: Board, turn: Turn, duty: Duty): Target | null {
  const { range, reach = range, check, rank } = duty.card;
  let best: Target | null = null;
  let bestScore = Infinity;
  for (const target of candidatesFor(board, duty, turn.creep)) {
    const gap = rangeBetween(turn.creep, target);
    if (gap > reach || !('hits' in target) || check?.(board, turn, target, duty)) continue;
    const score =
      (rank?.(board, turn, target, duty) ?? 0) + (gap > range ? 1 : 0) + healthOf(target);
    if (score >= bestScore) continue;
    best = target;
    bestScore = score;
  }
  return best;
}

/** Makes a fighting deed's intent, unless it and one that the creep has made would cancel out. */
export function strike(board: Board, { creep }: Turn, deed: Deed, target: Target): boolean {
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
