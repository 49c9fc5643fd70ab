import type { Scores } from '../../run/level.ts';
import type { ScoreName } from '../../run/scores/scores.ts';
import { isAsGood } from '../../search/front.ts';
import { scoresFor } from '../saves/progress.ts';
import type { GameState } from '../state.ts';

/** The scores along the bottom and up the side. */
export type ScorePair = readonly [ScoreName, ScoreName];

export interface ChartAxis {
  readonly least: number;
  readonly most: number;
  /** Round figures to label. */
  readonly marks: readonly number[];
}

export interface Chart {
  readonly current: Scores;
  /** The player's other plans, and the known front. Each has a point only once. */
  readonly own: readonly Scores[];
  readonly known: readonly Scores[];
  /** The known plans that no other beats on these two scores, from left to right. */
  readonly edge: readonly Scores[];
  readonly across: ChartAxis;
  readonly up: ChartAxis;
}

export function pairsOf(names: readonly ScoreName[]): readonly ScorePair[] {
  return names.flatMap((first, index) =>
    names.slice(index + 1).map((second): ScorePair => [first, second]),
  );
}

export function chartOf(
  { level, plan, passes }: Pick<GameState, 'level' | 'plan' | 'passes'>,
  current: Scores,
  front: readonly Scores[],
  pair: ScorePair,
): Chart {
  const [x, y] = pair;
  const distinct = (all: readonly Scores[]): Scores[] => [
    ...new Map(all.map((each) => [`${each[x]} ${each[y]}`, each])).values(),
  ];
  const hasPair = (of: typeof plan): boolean =>
    pair.every((name) => scoresFor(level, of).includes(name));
  const others = passes.filter((pass) => pass.plan !== plan && hasPair(pass.plan));
  const own = distinct(others.map(({ scores }) => scores));
  const known = hasPair(level.starter) ? distinct(front) : [];
  const edge = known
    .filter((each) => known.every((other) => other === each || !isAsGood(pair, other, each)))
    .sort((a, b) => a[x] - b[x]);
  const axisOf = (name: ScoreName): ChartAxis =>
    axisAround([current, ...own, ...known, level.par].flatMap((each) => each[name] ?? []));
  return { current, own, known, edge, across: axisOf(x), up: axisOf(y) };
}

const MOST_MARKS = 4;
/** The room left at each end, as a share of the spread. */
const MARGIN = 0.16;

function axisAround(values: readonly number[]): ChartAxis {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = high > low ? (high - low) * MARGIN : Math.max(1.2, high * 0.1);
  const [least, most] = [low - margin, high + margin];
  const rough = Math.max(1, (most - least) / MOST_MARKS);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((each) => each * unit >= rough) ?? 10);
  const first = Math.max(0, Math.ceil(least / step));
  const length = Math.floor(most / step) - first + 1;
  return { least, most, marks: Array.from({ length }, (_, index) => (first + index) * step) };
}
