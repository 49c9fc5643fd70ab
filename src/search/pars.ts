import type { Scores } from '../run/level.ts';
import type { ScoreName } from '../run/scores/scores.ts';

/** A plan with the right idea should not miss a star over where a creep happened to stand. */
const SLACK = 1.04;

function roundUp(value: number, step: number): number {
  return Math.ceil(value / step) * step;
}

function parOf(name: ScoreName, best: number): number {
  switch (name) {
    case 'ticks':
    case 'damage':
      return roundUp(best * SLACK, best * SLACK < 200 ? 5 : 10);
    case 'cost':
      return roundUp(best, 10);
    case 'cards':
      return best;
  }
}

/** Round figures, each of which one of these passes reaches. */
export function parsFrom(names: readonly ScoreName[], passes: readonly Scores[]): Partial<Scores> {
  const pars = names.map((name) => [
    name,
    parOf(name, Math.min(...passes.map((each) => each[name]))),
  ]);
  return passes.length > 0 ? Object.fromEntries(pars) : {};
}
