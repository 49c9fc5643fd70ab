import { hasActivePart, type Part } from '../../world/stats/body.ts';
import type { Creep } from '../../world/state/things.ts';
import type { Board, Job, Turn } from '../blackboard/blackboard.ts';
import { breachFor } from '../fighting/breaching.ts';
import { choose, isStillGood } from './choose-target.ts';
import type { Duty } from '../blackboard/colony.ts';
import { unmetCondition } from './conditions.ts';
import { type Objection, objection, type Reason } from './reason.ts';

/** Why a creep cannot be handed a load just now, though it soon can. */
const RECEIVER_BUSY: readonly Objection[] = ['targetFull', 'walkingOff', 'claimed'];

export function isJob(result: Job | Reason): result is Job {
  return 'duty' in result;
}

/** The job that a card would start, or why it cannot. It leaves the board as it is. */
export function tryToStart(board: Board, turn: Turn, duty: Duty): Job | Reason {
  const unfit = checkFitness(turn, duty);
  if (unfit) return objection(unfit);
  const condition = unmetCondition(board.world, turn.creep, duty.when);
  if (condition) return { type: 'condition', condition };
  if (duty.card.role === 'gather' && turn.creep.energy > 0) return topUp(board, turn, duty);
  if (yieldsToFlee(board, turn, duty)) return objection('tooClose');
  const result = choose(board, turn, duty);
  if (!duty.card.breaks || isJob(result)) return result;
  return breachFor(board, turn, duty) ?? result;
}

/** A creep that hands its loads over does not walk away from the meeting place with part of one. */
function topUp(board: Board, turn: Turn, duty: Duty): Job | Reason {
  if (canSpend(board, turn)) return objection('canSpend');
  const result = choose(board, turn, duty);
  if (!isJob(result) || result.eta <= 1) return result;
  for (const other of turn.routine?.duties ?? []) {
    const reason =
      other.action === 'deliver' && other.kind === 'creep' && tryToStart(board, turn, other);
    if (reason && 'objection' in reason && RECEIVER_BUSY.includes(reason.objection)) {
      return objection('waitsToGive', reason.to);
    }
  }
  return result;
}

/** Shoot could always start, so a Flee directly below it counts as above it. */
export function yieldsToFlee(board: Board, turn: Turn, { action, index }: Duty): boolean {
  const below = action === 'shoot' ? turn.routine?.duties[index + 1] : undefined;
  if (below?.action !== 'flee') return false;
  if (turn.job?.duty === below && isStillGood(board, turn, turn.job)) return true;
  return isJob(tryToStart(board, turn, below));
}

/** What in the creep's body or load keeps it from a card. */
export function checkFitness({ creep, parts }: Turn, { card }: Duty): Objection | null {
  if (!card.isForCreeps) return 'notForIt';
  if (parts.work === 0 && card.needs.includes('work')) return 'noWorkPart';
  if (creep.capacity === 0 && card.needs.includes('carry')) return 'noCarryPart';
  switch (card.role) {
    case 'gather':
      return creep.capacity > 0 && creep.energy >= creep.capacity ? 'creepFull' : null;
    case 'spend':
      return creep.energy === 0 ? 'noEnergy' : null;
    case 'wait':
      return null;
    case 'flee':
      return parts.move === 0 ? 'noMovePart' : null;
    case 'fight':
      return checkWeapon(creep, card.needs);
  }
}

function checkWeapon(creep: Creep, needs: readonly Part[]): Objection | null {
  const lacks = (part: Part): boolean => needs.includes(part) && !hasActivePart(creep, part);
  if (lacks('attack')) return 'noAttackPart';
  if (lacks('ranged_attack')) return 'noRangedAttackPart';
  return lacks('heal') ? 'noHealPart' : null;
}

export function canSpend(board: Board, turn: Turn): boolean {
  for (const duty of turn.routine?.duties ?? []) {
    if (duty.card.role === 'spend' && isJob(tryToStart(board, turn, duty))) return true;
  }
  return false;
}
