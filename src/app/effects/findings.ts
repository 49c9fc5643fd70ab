import type { Send } from '../../game/events.ts';
import { troubleIn, troubleKey } from '../../game/playback/findings.ts';
import type { GameState } from '../../game/state.ts';
import type { Effect } from './effect.ts';
import type { RunJob } from './runs.ts';

/** Has a worker look for the cause, once for each trial that is seen to stall or lose. */
export function findingEffect(run: RunJob, send: Send): Effect {
  const started = new Map<number, AbortController>();

  function start({ level, plan }: GameState, trial: number): void {
    if (started.has(trial)) return;
    const controller = new AbortController();
    started.set(trial, controller);
    run({ level, plan, trial, seeksCause: true }, { signal: controller.signal }).then(
      ({ finding }) =>
        finding && send({ type: 'found', finding: { ...finding, level, plan, trial } }),
      // The facts are on show, and can stand alone.
      () => {},
    );
  }

  return (state, before) => {
    const { level, plan, playback, trials, findings } = state;
    const isNewVisit = findings !== before.findings && findings.length === 0;
    if (isNewVisit || level !== before.level || plan !== before.plan) {
      for (const controller of started.values()) controller.abort();
      started.clear();
    }
    if (plan.script) return;
    for (const [trial, { report }] of trials?.attempts.entries() ?? []) {
      if (report.status === 'done' && report.result.outcome === 'lost') start(state, trial);
    }
    const { trial } = playback.run;
    const isNews = !started.has(trial) && troubleKey(playback) !== troubleKey(before.playback);
    if (isNews && troubleIn(playback)) start(state, trial);
  };
}
