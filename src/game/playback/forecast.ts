import type { TrialSummary } from '../../explain/trial-summary.ts';
import type { Level, Scores } from '../../run/level.ts';
import type { Plan } from '../../run/plan.ts';
import { worstScores } from '../../run/scores/scores.ts';
import { patch } from '../patch.ts';
import { settingsOf } from '../settings.ts';
import type { GameState } from '../state.ts';

/** How each of a plan's trials would end; empty if they could not be run. It earns nothing. */
export type Forecast = readonly TrialSummary[];

/** An answer for any plan but the one on show, or the one under the pointer, is stale. */
export function noteForecast(
  state: GameState,
  level: Level,
  plan: Plan,
  forecast: Forecast,
): GameState {
  const { drag } = state;
  if (level !== state.level) return state;
  if (plan === state.plan) return patch(state, { forecast });
  return drag && forecastPlan(state) === plan
    ? patch(state, { drag: patch(drag, { forecast }) })
    : state;
}

/** Whether something is held whose drops are forecast. */
export function isForecasting(state: GameState): boolean {
  const { drag, playback, level } = state;
  return !!drag && playback.hasRun && settingsOf(state).forecast && level.goal.type !== 'sandbox';
}

/** The plan under the pointer, if the player should be told how it would do. */
export function forecastPlan(state: GameState): Plan | null {
  const result = state.drag?.result;
  return result?.type === 'change' && !result.level && isForecasting(state) ? result.plan : null;
}

/** For the plan on show. Trials that have all been run serve as well as a forecast. */
export function presentForecast({ trials, forecast }: GameState): Forecast | null {
  const ends = trials?.attempts.flatMap(({ report }) =>
    report.status === 'done' ? [report.result] : [],
  );
  return ends && ends.length === trials?.attempts.length ? ends : forecast;
}

/** A level's first run is not given away, and a script is not run again before it has run once. */
export function showsForecast({ playback: { run, foresees }, level }: GameState): boolean {
  return level.goal.type !== 'sandbox' && (run.head.isOver || (foresees && !run.plan.script));
}

/** Whether the plan on show needs a forecast: for the header, or for a drop to be compared with. */
export function lacksForecast(state: GameState): boolean {
  return !state.forecast && !state.trials && (showsForecast(state) || isForecasting(state));
}

export function countWins(forecast: Forecast): number {
  return forecast.filter(({ outcome }) => outcome === 'won').length;
}

/** The scores that would count; null unless every trial is won. */
export function passingScores(forecast: Forecast | null): Scores | null {
  return forecast?.length && countWins(forecast) === forecast.length
    ? worstScores(forecast.map(({ scores }) => scores))
    : null;
}
