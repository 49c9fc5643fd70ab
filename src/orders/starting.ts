import { hasActivePart } from '../world/body.ts';
import type { Board, Job, Turn } from './board.ts';
import { choose } from './choosing.ts';
import type { Duty } from './colony.ts';
import { unmetCondition } from './conditions.ts';
import { type Objection, objection, type Reason } from './reason.ts';

export function isJob(result: Job | Reason): result is Job {
  return 'duty' in result;
}

/** The job that a card would start, or why it cannot. It leaves the board as it is. */
export function tryToStart(board: Board, turn: Turn, duty: Duty): Job | Reason {
  const unfit = checkFitness(turn, duty);
  if (unfit) return objection(unfit);
  const condition = unmetCondition(board.world, turn.creep, duty.when);
  if (condition) return { type: 'condition', condition };
  if (duty.card.role === 'gather' && turn.creep.energy > 0 && canSpend(board, turn)) {
    return objection('canSpend');
  }
  return choose(board, turn, duty);
}

/** What in the creep's body or load keeps it from a card. */
export function checkFitness({ creep }: Turn, { card }: Duty): Objection | null {
  if (card.needs.includes('work') && !hasActivePart(creep, 'work')) return 'noWorkPart';
  if (card.needs.includes('carry') && creep.capacity === 0) return 'noCarryPart';
  switch (card.role) {
    case 'gather':
      return creep.capacity > 0 && creep.energy >= creep.capacity ? 'creepFull' : null;
    case 'spend':
      return creep.energy === 0 ? 'noEnergy' : null;
    case 'wait':
      return null;
  }
}

export function canSpend(board: Board, turn: Turn): boolean {
  for (const duty of turn.routine?.duties ?? []) {
    if (duty.card.role === 'spend' && isJob(tryToStart(board, turn, duty))) return true;
  }
  return false;
}
