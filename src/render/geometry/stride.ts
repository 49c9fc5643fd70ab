/** However slow a creep is, it is never drawn further behind its tile than this. */
const LONGEST_LAG = 0.6;

/**
 * The rules move a creep at once and then make it rest. Drawn this share of a step behind its
 * tile, it spends the rest crawling instead.
 */
export function lag(restLeft: number, restAfterStep: number): number {
  if (restAfterStep === 0) return 0;
  const atFirst = Math.min(LONGEST_LAG, restAfterStep / (restAfterStep + 1));
  return atFirst * Math.min(1, restLeft / restAfterStep);
}
