import { forecastPlan } from '../../game/drag/drag.ts';
import type { Send } from '../../game/events.ts';
import { causeOf } from '../../levels/bad-input.ts';
import type { Effect } from './effect.ts';
import type { RunJob } from './runs.ts';

/** Runs the plan under the pointer. Moving on cancels the run. */
export function forecastEffect(run: RunJob, send: Send, life: AbortSignal): Effect {
  let current: AbortController | null = null;
  return (state, before) => {
    const plan = forecastPlan(state);
    if (plan === forecastPlan(before)) return;
    current?.abort();
    if (!plan) return;
    current = new AbortController();
    const { signal } = current;
    run({ level: state.level, plan, trial: state.playback.run.trial }, { signal }).then(
      (result) => send({ type: 'forecast', plan, result }),
      (thrown) => {
        if (signal.aborted || life.aborted) return;
        send({ type: 'notify', tone: 'info', text: `There is no forecast. ${causeOf(thrown)}` });
      },
    );
  };
}
