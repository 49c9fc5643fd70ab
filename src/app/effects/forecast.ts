import { forecastPlan } from '../../game/drag/forecast.ts';
import type { Send } from '../../game/events.ts';
import type { GameState } from '../../game/state.ts';
import { describeThrown } from '../../levels/format/bad-input.ts';
import type { Plan } from '../../run/plan.ts';
import { msg, sentences } from '../../words/message.ts';
import type { Effect } from './effect.ts';
import type { RunJob } from './runs.ts';

/** A place that the pointer leaves sooner than this, in ms, was only on its way. */
const PASSING_MS = 50;

/** Runs the plan under the pointer. Moving on cancels the run. */
export function forecastEffect(run: RunJob, send: Send, life: AbortSignal): Effect {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let running: AbortController | null = null;

  function start({ level, playback }: GameState, plan: Plan): void {
    running = new AbortController();
    const { signal } = running;
    run({ level, plan, trial: playback.run.trial }, { signal }).then(
      (result) => send({ type: 'forecast', plan, result }),
      (thrown) => {
        if (signal.aborted || life.aborted) return;
        send({
          type: 'notify',
          tone: 'info',
          text: sentences(msg('There is no forecast.'), describeThrown(thrown)),
        });
      },
    );
  }

  life.addEventListener('abort', () => clearTimeout(timer));
  return (state, before) => {
    const plan = forecastPlan(state);
    if (plan === forecastPlan(before)) return;
    clearTimeout(timer);
    running?.abort();
    if (plan) timer = setTimeout(() => start(state, plan), PASSING_MS);
  };
}
