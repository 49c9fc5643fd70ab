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
export function checkFitness({ creep, parts }: Turn, { card }: Duty): Objection | null {
  if (parts.work === 0 && card.needs.includes('work')) return 'noWorkPart';
  if (creep.capacity === 0 && card.needs.includes('carry')) return 'noCarryPart';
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
