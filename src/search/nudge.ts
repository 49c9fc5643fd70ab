import { createRoll, pickWeighted, type Roll } from '../levels/dice.ts';
import type { Level, Scores } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import type { ScoreName } from '../run/scores/scores.ts';
import type { Tried } from './edits/editor.ts';
import { allEdits, randomEdit } from './edits/edits.ts';
import { applyEdits, type EditGroup, joinEdits, sizeOf } from './edits/plan-edit.ts';
import { type Survey, surveyLevel } from './survey.ts';
import { runPipeline } from './tries/pipeline.ts';
import { createPlanFilter } from './tries/plan-filter.ts';
import { type RunTry, type Try, type TryResult, wholeTry } from './tries/try-plan.ts';

/** An edit of the player's plan that was tried, and helps. */
export interface Nudge {
  readonly edits: EditGroup;
  readonly plan: Plan;
  readonly before: TryResult;
  readonly after: TryResult;
}

export interface NudgeOptions {
  /** The score to lower, if the plan already passes. */
  readonly score: ScoreName;
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

interface Candidate extends Tried {
  readonly edits: EditGroup;
  readonly size: number;
  /** See `gainOver`. */
  readonly gain: number;
}

interface Hunt {
  readonly survey: Survey;
  readonly score: ScoreName;
  readonly start: Candidate;
  readonly roll: Roll;
  /** The single edits that are still to be tried. */
  readonly singles: EditGroup[];
  /** In ticks. */
  readonly budget: number;
  spent: number;
  /** The edits that did no harm, the best first. Others are built on them. */
  kept: readonly Candidate[];
  /** The smallest so far that passes, or makes the par. */
  answer: Candidate | null;
}

/** The work that a nudge may take: this many ticks, or in a long level this many of its runs. */
const LEAST_TICKS = 160_000;
const RUNS = 300;
/** Setting a try up takes about as long as this many ticks. */
const SETUP_TICKS = 30;
/** The share of the work that goes to single edits before any are put together. */
const SINGLES = 0.5;
const MOST_EDITS = 3;
const MOST_KEPT = 40;
const MOST_MISSES = 200;
/** A loss that gets nearer by less than this share of the goal is no help. */
const WORTHWHILE = 0.03;

/**
 * The smallest edit that it finds to pass, or to make the par. Failing that, the one that gains the
 * most for its size; failing that, null. The same plan always gets the same nudge.
 */
export async function findNudge(
  level: Level,
  plan: Plan,
  { score, onProgress }: NudgeOptions,
  runTry: RunTry,
): Promise<Nudge | null> {
  const before = await runTry(wholeTry(plan));
  const hunt = openHunt(surveyLevel(level), { plan, result: before }, score);
  const isWorthTrying = createPlanFilter(level);
  isWorthTrying(plan);

  const tryEach = (next: () => EditGroup | undefined): Promise<void> =>
    runPipeline(runTry, () => {
      for (let misses = 0; misses < MOST_MISSES; misses++) {
        const edits = next();
        if (!edits) return null;
        const edited = applyEdits(plan, edits);
        if (!isWorthTrying(edited)) continue;
        const accept = (result: TryResult): void => {
          weigh(hunt, edits, { plan: edited, result });
          onProgress?.(Math.min(1, hunt.spent / hunt.budget));
        };
        return { attempt: attemptAt(hunt, edited), accept };
      }
      return null;
    });

  await tryEach(() => (hunt.answer || hunt.spent >= hunt.budget ? undefined : nextEdits(hunt)));
  // An edit that was only along for the ride goes.
  const found = hunt.answer?.edits ?? [];
  const shorter = found.map((_, index) => found.toSpliced(index, 1));
  await tryEach(() => shorter.shift());

  const best = hunt.answer ?? bestForItsSize(hunt);
  if (!best) return null;
  return { edits: best.edits, plan: best.plan, before, after: await runTry(wholeTry(best.plan)) };
}

function openHunt(survey: Survey, tried: Tried, score: ScoreName): Hunt {
  const start = { ...tried, edits: [], size: 0, gain: 0 };
  return {
    survey,
    score,
    start,
    roll: createRoll(1),
    singles: allEdits(survey, tried),
    budget: Math.max(LEAST_TICKS, RUNS * tried.result.lastTick),
    spent: 0,
    kept: [start],
    answer: null,
  };
}

function nextEdits({ survey, score, start, roll, singles, budget, spent, kept }: Hunt): EditGroup {
  const single = (spent < budget * SINGLES || roll(3) === 0) && singles.shift();
  if (single) return single;
  const growing = kept.filter(({ edits }) => edits.length < MOST_EDITS);
  const parent = pickWeighted(roll, growing, (_, rank) => 1 / (rank + 1)) ?? start;
  const isTrim = start.result.scores !== null && (score === 'cost' || score === 'cards');
  return joinEdits(parent.edits, randomEdit(survey, parent, roll, isTrim ? 'trim' : 'improve'));
}

/** A run is given up once it cannot gain anything. */
function attemptAt({ start: { result: before }, score }: Hunt, plan: Plan): Try {
  const firstTrial = before.hardestTrial;
  if (!before.scores) return { plan, firstTrial, ratingToBeat: before.rating, scoresToBeat: [] };
  const mark: Scores = {
    ticks: 0,
    damage: 0,
    cost: 0,
    cards: 0,
    [score]: before.scores[score] + 1,
  };
  return { plan, firstTrial, ratingToBeat: 0, scoresToBeat: [mark] };
}

function weigh(hunt: Hunt, edits: EditGroup, tried: Tried): void {
  const { survey, score, start } = hunt;
  const { scores, ticksRun } = tried.result;
  hunt.spent += ticksRun + SETUP_TICKS;
  const gain = gainOver(start.result, tried.result, score);
  if (gain < 0) return;
  const candidate = { ...tried, edits, gain, size: sizeOf(start.plan, edits) };
  hunt.kept = [...hunt.kept, candidate]
    .sort((a, b) => b.gain - a.gain || a.size - b.size)
    .slice(0, MOST_KEPT);
  // With the par already made, any better score will do.
  const par = survey.level.par[score] ?? Infinity;
  const isEnough = scores && gain > 0 && (!start.result.scores || scores[score] <= par);
  if (isEnough && candidate.size < (hunt.answer?.size ?? Infinity)) hunt.answer = candidate;
}

/** For a loss, in shares of the goal, and a trial won counts as a tenth. For a pass, in shares of the score. */
function gainOver(before: TryResult, after: TryResult, score: ScoreName): number {
  if (before.scores) {
    return after.scores
      ? (before.scores[score] - after.scores[score]) / (before.scores[score] || 1)
      : -1;
  }
  if (after.rating > before.rating) return -1;
  return after.share - before.share + (after.wins - before.wins) / 10;
}

function bestForItsSize({ kept, start }: Hunt): Candidate | undefined {
  const worth = ({ gain, size }: Candidate): number => gain / (2 + size);
  return kept
    .filter(({ gain }) => (start.result.scores ? gain > 0 : gain >= WORTHWHILE))
    .sort((a, b) => worth(b) - worth(a))[0];
}
