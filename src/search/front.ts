import type { Scores } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import type { ScoreName } from '../run/scores/scores.ts';

/** A plan that wins all three trials, with the worst of each score. */
export interface Passing {
  readonly plan: Plan;
  readonly scores: Scores;
}

/** Whether `a` is no worse than `b` on every score that counts. */
export function isAsGood(names: readonly ScoreName[], a: Scores, b: Scores): boolean {
  return names.every((name) => a[name] <= b[name]);
}

/** The passing plans that no other beats on every score, in order of the first. A tie keeps the simpler. */
export function addToFront<T extends Passing>(
  names: readonly ScoreName[],
  front: readonly T[],
  newcomer: T,
): readonly T[] {
  const holdsOff = ({ plan, scores }: T): boolean =>
    isAsGood(names, scores, newcomer.scores) &&
    !(isAsGood(names, newcomer.scores, scores) && bulkOf(newcomer.plan) < bulkOf(plan));
  if (front.some(holdsOff)) return front;
  const kept = front.filter(({ scores }) => !isAsGood(names, newcomer.scores, scores));
  const order = (a: T, b: T): number =>
    names.reduce((lead, name) => lead || a.scores[name] - b.scores[name], 0);
  return [...kept, newcomer].sort(order);
}

/** What a plan holds that no score counts. */
function bulkOf({ designs, pieces }: Plan): number {
  const chips = designs
    .flatMap(({ orders }) => orders)
    .filter(({ kind, choose, pin }) => kind ?? choose ?? pin);
  return designs.length + pieces.length + chips.length;
}
