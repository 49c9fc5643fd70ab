import type { TrialSummary } from '../../explain/trial-summary.ts';
import { planProblems } from '../../levels/checks/plan-problems.ts';
import type { Level, Scores } from '../../run/level.ts';
import { worstScores } from '../../run/scores/scores.ts';
import type { Passing } from '../../search/front.ts';
import { LEVEL_PASSED } from '../../words/editing/announcements.ts';
import { describeExcess } from '../../words/input/plan.ts';
import type { Message } from '../../words/message.ts';
import { patch } from '../patch.ts';
import { mergeProgress, progressOf } from '../saves/progress.ts';
import { DRAFTS, type Progress } from '../saves/saved.ts';
import type { GameState } from '../state.ts';
import { isShared } from '../state.ts';

export type TrialReport =
  | { readonly status: 'running'; readonly tick: number }
  | { readonly status: 'done'; readonly result: TrialSummary }
  | { readonly status: 'cancelled' }
  | { readonly status: 'crashed'; readonly cause: Message };

export interface Attempt {
  /** Tells this attempt's reports from those of an earlier one. */
  readonly job: number;
  readonly report: TrialReport;
}

/** The current plan's three trials. An edit throws them away. */
export interface Trials {
  readonly attempts: readonly Attempt[];
  /** Why the plan cannot pass whatever its trials do, such as a card that is not on offer. */
  readonly problem: Message | null;
  /** The worst trial's scores, once all three are won. */
  readonly passed: Scores | null;
  /** What the player had earned in this level before these trials. */
  readonly earlier?: Progress;
  /** Whether the result has found that the pass sets a new record. */
  readonly setsRecord?: boolean;
}

const MOST_PASSES = 24;

const STARTED: TrialReport = { status: 'running', tick: 0 };

export function startTrials(state: GameState): GameState {
  const attempts = state.level.trials.map((_, trial) => ({
    job: state.serial + 1 + trial,
    report: STARTED,
  }));
  const [excess] = planProblems(state.level, state.plan);
  const problem = excess ? describeExcess(excess) : null;
  return patch(state, {
    serial: state.serial + attempts.length,
    trials: { attempts, problem, passed: null },
  });
}

/** The win screen shows the trials, so it starts them if they have not been run. */
export function showWin(state: GameState, isShown: boolean): GameState {
  return patch(isShown && !state.trials ? startTrials(state) : state, { showsWin: isShown });
}

export function hasLostTrial({ trials }: GameState): boolean {
  return !!trials?.attempts.some(
    ({ report }) => report.status === 'done' && report.result.outcome !== 'won',
  );
}

export function retryTrial(state: GameState, trial: number): GameState {
  const status = state.trials?.attempts[trial]?.report.status;
  if (status !== 'cancelled' && status !== 'crashed') return state;
  const job = state.serial + 1;
  return withAttempt(patch(state, { serial: job }), trial, { job, report: STARTED });
}

export function cancelTrial(state: GameState, trial: number): GameState {
  const attempt = state.trials?.attempts[trial];
  return attempt ? noteTrial(state, attempt.job, { status: 'cancelled' }) : state;
}

export function noteTrial(state: GameState, job: number, report: TrialReport): GameState {
  const attempts = state.trials?.attempts ?? [];
  const trial = attempts.findIndex((each) => each.job === job && each.report.status === 'running');
  return trial < 0 ? state : passIfAllWon(withAttempt(state, trial, { job, report }));
}

function withAttempt(state: GameState, trial: number, attempt: Attempt): GameState {
  const { trials } = state;
  if (!trials) return state;
  return patch(state, { trials: { ...trials, attempts: trials.attempts.with(trial, attempt) } });
}

function passIfAllWon(state: GameState): GameState {
  const { trials, saved, levelKey } = state;
  if (!trials || trials.problem) return state;
  const wins = trials.attempts.flatMap(({ report }) =>
    report.status === 'done' && report.result.outcome === 'won' ? [report.result.scores] : [],
  );
  if (wins.length < trials.attempts.length) return state;
  const passed = worstScores(wins);
  const earlier = saved.progress.find((each) => each.level === levelKey);
  const judged = patch(state, {
    trials: { ...trials, passed, earlier },
    announcement: LEVEL_PASSED,
  });
  // Someone else's plan earns nothing, and nor does a level that is still being made.
  if (state.readOnly || isShared(state)) return judged;
  const noted = notePass(judged, state.level, { plan: state.plan, scores: passed });
  if (levelKey === DRAFTS) return noted;
  const earned = progressOf(levelKey, state.level, state.plan, passed);
  const progress = [
    ...saved.progress.filter((each) => each !== earlier),
    earlier ? mergeProgress(earlier, earned) : earned,
  ];
  return patch(noted, { saved: { ...saved, progress } });
}

/** A pass of a level that has since been left is ignored. */
export function notePass(state: GameState, level: Level, pass: Passing): GameState {
  if (level !== state.level) return state;
  const others = state.passes.filter(({ plan }) => plan !== pass.plan);
  return patch(state, { passes: [...others, pass].slice(-MOST_PASSES) });
}

/** A record is announced once, however often its result is opened. */
export function noteRecord(state: GameState, announcement: Message): GameState {
  const { trials } = state;
  if (!trials?.passed || trials.setsRecord) return state;
  return patch(state, { trials: { ...trials, setsRecord: true }, announcement });
}
