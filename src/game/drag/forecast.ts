import type { TrialSummary } from '../../explain/trial-summary.ts';
import type { Plan } from '../../run/plan.ts';
import { patch } from '../patch.ts';
import { settingsOf } from '../settings.ts';
import type { GameState } from '../state.ts';

/** An answer for any plan but the one under the pointer is stale. */
export function noteForecast(state: GameState, plan: Plan, forecast: TrialSummary): GameState {
  const { drag } = state;
  return drag && forecastPlan(state) === plan
    ? patch(state, { drag: patch(drag, { forecast }) })
    : state;
}

/** The plan whose run the player should be told about now, if any. */
export function forecastPlan(state: GameState): Plan | null {
  const { drag, playback } = state;
  const isWanted =
    playback.hasRun && settingsOf(state).forecast && state.level.goal.type !== 'sandbox';
  return isWanted && drag?.result.type === 'change' && !drag.result.level ? drag.result.plan : null;
}
