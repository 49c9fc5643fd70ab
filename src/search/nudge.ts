import { createRoll, pickWeighted } from '../levels/dice.ts';
import type { Level, Scores } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import type { ScoreName } from '../run/scores/scores.ts';
import type { Tried } from './edits/editor.ts';
import { allEdits, randomEdit } from './edits/edits.ts';
import { applyEdits, type EditGroup, sizeOf } from './edits/plan-edit.ts';
import { surveyLevel } from './survey.ts';
import { type Proposal, runPipeline } from './tries/pipeline.ts';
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
}

/** The work that a nudge may take: this many ticks, or in a long level this many of its runs. */
const LEAST_TICKS = 220_000;
const RUNS = 300;
/** Setting a try up takes about as long as this many ticks. */
const SETUP_TICKS = 30;
/** The share of the work that goes to single edits before edits are put together. */
const SINGLES = 0.6;
const MOST_EDITS = 4;
/** The edits that are built upon. */
const KEPT = 40;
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
  const survey = surveyLevel(level);
  const roll = createRoll(1);
  const isWorthTrying = createPlanFilter(level);
  const before = await runTry(wholeTry(plan));
  const start: Candidate = { plan, result: before, edits: [], size: 0 };
  const budget = Math.max(LEAST_TICKS, RUNS * before.lastTick);
  const gainOf = ({ result }: Tried): number => gain(before, result, score);
  const isEnough = ({ result: { scores } }: Tried): boolean =>
    !!scores && (!before.scores || scores[score] <= (level.par[score] ?? 0));

  const singles = inTurn(allEdits(survey, start)).sort((a, b) => sizeOf(plan, a) - sizeOf(plan, b));
  let kept = [start];
  let answer: Candidate | null = null;
  let spent = 0;

  function proposalFor(edits: EditGroup): Proposal | null {
    const edited = applyEdits(plan, edits);
    if (!isWorthTrying(edited)) return null;
    const accept = (result: TryResult): void => {
      const candidate = { plan: edited, result, edits, size: sizeOf(plan, edits) };
      spent += result.ticksRun + SETUP_TICKS;
      onProgress?.(Math.min(1, spent / budget));
      if (
        isEnough(candidate) &&
        gainOf(candidate) > 0 &&
        candidate.size < (answer?.size ?? Infinity)
      ) {
        answer = candidate;
      }
      if (result.rating > before.rating && !(before.scores && result.scores)) return;
      kept = [...kept, candidate]
        .sort((a, b) => gainOf(b) - gainOf(a) || a.size - b.size)
        .slice(0, KEPT);
    };
    return { attempt: attemptAt(edited, before, score), accept };
  }

  function nextEdits(): EditGroup {
    const isSingle = singles.length > 0 && (spent < budget * SINGLES || roll(3) === 0);
    if (isSingle) return singles.shift() ?? [];
    const growing = kept.filter(({ edits }) => edits.length < MOST_EDITS);
    const parent = pickWeighted(roll, growing, (_, rank) => 1 / (rank + 1)) ?? start;
    const purpose = before.scores && score !== 'ticks' && score !== 'damage' ? 'trim' : 'improve';
    return [...parent.edits, ...randomEdit(survey, parent, roll, purpose)];
  }

  isWorthTrying(plan);
  await runPipeline(runTry, () => {
    for (let misses = 0; !answer && spent < budget && misses < 300; misses++) {
      const proposal = proposalFor(nextEdits());
      if (proposal) return proposal;
    }
    return null;
  });

  // An edit that was only along for the ride goes.
  const found = (): Candidate | null => answer;
  for (let long = found(); long; long = found() === long ? null : found()) {
    const shorter = long.edits.map((_, index) => long.edits.toSpliced(index, 1));
    await runPipeline(runTry, () => {
      for (let edits = shorter.shift(); edits; edits = shorter.shift()) {
        const proposal = proposalFor(edits);
        if (proposal) return proposal;
      }
      return null;
    });
  }

  const worth = (candidate: Candidate): number => gainOf(candidate) / (2 + candidate.size);
  const helpful = kept.filter(
    (each) => gainOf(each) >= (before.scores ? Number.MIN_VALUE : WORTHWHILE),
  );
  const best = found() ?? helpful.sort((a, b) => worth(b) - worth(a))[0];
  if (!best) return null;
  return { edits: best.edits, plan: best.plan, before, after: await runTry(wholeTry(best.plan)) };
}

/** The first of each list, then the second of each, so that no sort of edit waits for a long one. */
function inTurn<T>(lists: readonly (readonly T[])[]): T[] {
  const longest = Math.max(0, ...lists.map(({ length }) => length));
  return Array.from({ length: longest }, (_, at) =>
    lists.flatMap((list) => list.slice(at, at + 1)),
  ).flat();
}

/** A run is given up once it cannot gain anything. */
function attemptAt(plan: Plan, before: TryResult, score: ScoreName): Try {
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

/** For a loss, in shares of the goal, and a trial won counts as a tenth. For a pass, in shares of the score. */
function gain(before: TryResult, after: TryResult, score: ScoreName): number {
  if (before.scores)
    return after.scores ? 1 - after.scores[score] / (before.scores[score] || 1) : -1;
  if (after.rating > before.rating) return -1;
  return after.share - before.share + (after.wins - before.wins) / 10;
}
