import type { Creep } from '../../world/state/things.ts';
import { activeParts, MOVE_POWER } from '../../world/stats/body.ts';

/** However slow a creep is, it is never drawn further behind its tile than this. */
const LONGEST_LAG = 0.6;

/** How many more ticks the creep must rest before its next step. */
export function restTicks(creep: Creep): number {
  if (creep.fatigue === 0) return 0;
  const recovery = activeParts(creep, 'move') * MOVE_POWER;
  return recovery === 0 ? 0 : Math.ceil(creep.fatigue / recovery);
}

/**
 * The rules move a creep at once and then make it rest. Drawn this share of a step behind its
 * tile, it spends the rest crawling instead.
 */
export function lag(restLeft: number, restAfterStep: number): number {
  if (restAfterStep === 0) return 0;
  const atFirst = Math.min(LONGEST_LAG, restAfterStep / (restAfterStep + 1));
  return atFirst * Math.min(1, restLeft / restAfterStep);
}
