import type { TrialSummary } from '../../explain/trial-summary.ts';
import { planProblems } from '../../levels/checks/plan-problems.ts';
import type { Scores } from '../../run/level.ts';
import { worstScores } from '../../run/scores/scores.ts';
import { LEVEL_PASSED } from '../../words/editing/announcements.ts';
import { describeExcess } from '../../words/input/plan.ts';
import type { Message } from '../../words/message.ts';
import { patch } from '../patch.ts';
import { mergeProgress, progressOf } from '../saves/progress.ts';
import { DRAFTS } from '../saves/saved.ts';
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
}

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
  const judged = patch(state, {
    trials: { ...trials, passed },
    announcement: LEVEL_PASSED,
  });
  // Someone else's plan earns nothing, and nor does a level that is still being made.
  if (state.readOnly || isShared(state) || levelKey === DRAFTS) return judged;
  const earned = progressOf(levelKey, state.level, state.plan, passed);
  const earlier = saved.progress.find((each) => each.level === levelKey);
  const progress = [
    ...saved.progress.filter((each) => each !== earlier),
    earlier ? mergeProgress(earlier, earned) : earned,
  ];
  return patch(judged, { saved: { ...saved, progress } });
}
