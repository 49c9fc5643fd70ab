import type { Creep } from '../../world/state/things.ts';
import { hasActivePart, type Part } from '../../world/stats/body.ts';
import type { Agent, Blackboard, Job } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { breachFor } from '../fighting/breaching.ts';
import { fleeBelow } from './card-rules.ts';
import { choose, isStillGood } from './choose-target.ts';
import { unmetCondition } from './conditions.ts';
import { type Objection, objection, type Reason } from './reason.ts';

/** Why a creep cannot be handed a load just now, though it soon can. */
const RECEIVER_BUSY: readonly Objection[] = ['targetFull', 'walkingOff', 'claimed'];

export function isJob(result: Job | Reason): result is Job {
  return 'order' in result;
}

/** The job that a card would start, or why it cannot. It leaves the board as it is. */
export function tryToStart(board: Blackboard, agent: Agent, order: ResolvedOrder): Job | Reason {
  const unfit = checkFitness(agent, order);
  if (unfit) return objection(unfit);
  const condition = unmetCondition(board.world, agent.creep, order.when);
  if (condition) return { type: 'condition', condition };
  if (order.rules.start === 'empty' && agent.creep.energy > 0) return topUp(board, agent, order);
  if (yieldsToFlee(board, agent, order)) return objection('tooClose');
  const result = choose(board, agent, order);
  if (!order.card.breaks || isJob(result)) return result;
  return breachFor(board, agent, order) ?? result;
}

/** A creep that hands its loads over does not walk away from the meeting place with part of one. */
function topUp(board: Blackboard, agent: Agent, order: ResolvedOrder): Job | Reason {
  if (canSpend(board, agent)) return objection('canSpend');
  const result = choose(board, agent, order);
  if (!isJob(result) || result.eta <= 1) return result;
  for (const other of agent.behaviour?.orders ?? []) {
    const reason =
      other.action === 'deliver' && other.kind === 'creep' && tryToStart(board, agent, other);
    if (reason && 'objection' in reason && RECEIVER_BUSY.includes(reason.objection)) {
      return objection('waitsToGive', reason.to);
    }
  }
  return result;
}

export function yieldsToFlee(board: Blackboard, agent: Agent, order: ResolvedOrder): boolean {
  const below = agent.behaviour && fleeBelow(agent.behaviour.orders, order);
  if (!below) return false;
  if (agent.job?.order === below && isStillGood(board, agent, agent.job)) return true;
  return isJob(tryToStart(board, agent, below));
}

/** What in the creep's body or load keeps it from a card. */
export function checkFitness(
  { creep, parts }: Agent,
  { card, rules }: ResolvedOrder,
): Objection | null {
  if (!card.isForCreeps) return 'notForIt';
  if (parts.work === 0 && card.needs.includes('work')) return 'noWorkPart';
  if (creep.capacity === 0 && card.needs.includes('carry')) return 'noCarryPart';
  switch (rules.end) {
    case 'full':
      return creep.capacity > 0 && creep.energy >= creep.capacity ? 'creepFull' : null;
    case 'empty':
      return creep.energy === 0 ? 'noEnergy' : null;
    case 'conditionFails':
      return null;
    case 'clear':
      return parts.move === 0 ? 'noMovePart' : null;
    case 'targetDone':
      return checkWeapon(creep, card.needs);
  }
}

function checkWeapon(creep: Creep, needs: readonly Part[]): Objection | null {
  const lacks = (part: Part): boolean => needs.includes(part) && !hasActivePart(creep, part);
  if (lacks('attack')) return 'noAttackPart';
  if (lacks('ranged_attack')) return 'noRangedAttackPart';
  return lacks('heal') ? 'noHealPart' : null;
}

export function canSpend(board: Blackboard, agent: Agent): boolean {
  for (const order of agent.behaviour?.orders ?? []) {
    if (order.card.role === 'spend' && isJob(tryToStart(board, agent, order))) return true;
  }
  return false;
}
