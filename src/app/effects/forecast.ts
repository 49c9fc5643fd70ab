import type { Send } from '../../game/events.ts';
import {
  type Forecast,
  forecastPlan,
  isForecasting,
  lacksForecast,
} from '../../game/playback/forecast.ts';
import type { GameState } from '../../game/state.ts';
import { describeThrown } from '../../levels/format/bad-input.ts';
import type { Plan } from '../../run/plan.ts';
import { msg, sentences } from '../../words/message.ts';
import type { Effect } from './effect.ts';
import type { RunJob } from './runs.ts';

/** A place that the pointer leaves sooner than this, in ms, was only on its way. */
const PASSING_MS = 30;
/** After a rest this long, in ms, the workers are gone or about to go. */
const COLD_MS = 12_000;

/** Runs the trials of the plan on show, and of the plan under the pointer. Moving on cancels them. */
export function forecastEffect(run: RunJob, send: Send, life: AbortSignal): Effect {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let present: AbortController | undefined;
  let held: AbortController | undefined;
  let lastUsed = Number.NEGATIVE_INFINITY;

  function start({ level }: GameState, plan: Plan, isHeld: boolean): AbortController {
    const controller = new AbortController();
    const { signal } = controller;
    const tell = (result: Forecast): void => send({ type: 'forecast', level, plan, result });
    lastUsed = performance.now();
    const jobs = level.trials.map((_, trial) =>
      run({ level, plan, trial, isBrief: true }, { signal }),
    );
    Promise.all(jobs).then(tell, (thrown) => {
      if (signal.aborted || life.aborted) return;
      controller.abort();
      tell([]);
      const text = sentences(msg('There is no forecast.'), describeThrown(thrown));
      if (isHeld) send({ type: 'notify', tone: 'info', text });
    });
    return controller;
  }

  life.addEventListener('abort', () => clearTimeout(timer));
  return (state, before) => {
    const isLacking = lacksForecast(state);
    const isOtherPlan = state.plan !== before.plan || state.level !== before.level;
    if (isOtherPlan || isLacking !== lacksForecast(before)) {
      present?.abort();
      if (isLacking) present = start(state, state.plan, false);
    }

    // While the pointer is on its way, the present plan starts the workers and warms up their code.
    const isLifted = isForecasting(state) && !isForecasting(before);
    if (isLifted && performance.now() - lastUsed > COLD_MS) held = start(state, state.plan, false);

    const plan = forecastPlan(state);
    if (plan === forecastPlan(before) && (state.drag || !before.drag)) return;
    clearTimeout(timer);
    held?.abort();
    if (!plan) return;
    timer = setTimeout(() => {
      held = start(state, plan, true);
    }, PASSING_MS);
  };
}
