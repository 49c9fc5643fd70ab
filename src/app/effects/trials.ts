import type { Send } from '../../game/events.ts';
import type { TrialReport } from '../../game/playback/trials.ts';
import { describeThrown } from '../../levels/format/bad-input.ts';
import type { Effect } from './effect.ts';
import type { RunJob } from './runs.ts';

/** Keeps one job going for each attempt that the state calls running, and no others. */
export function trialEffect(run: RunJob, send: Send): Effect {
  const started = new Map<number, AbortController>();
  return ({ trials, level, plan }, before) => {
    if (trials === before.trials) return;
    const attempts = trials?.attempts ?? [];
    for (const [job, controller] of started) {
      if (attempts.some((each) => each.job === job && each.report.status === 'running')) continue;
      controller.abort();
      started.delete(job);
    }
    for (const [trial, { job, report }] of attempts.entries()) {
      if (report.status !== 'running' || started.has(job)) continue;
      const controller = new AbortController();
      started.set(job, controller);
      // The game ignores news of a job that it has given up, such as the rejection of its abort.
      const tell = (news: TrialReport): void => send({ type: 'trialReport', job, report: news });
      const onProgress = (tick: number): void => tell({ status: 'running', tick });
      run({ level, plan, trial }, { signal: controller.signal, onProgress }).then(
        (result) => tell({ status: 'done', result }),
        (thrown) => tell({ status: 'crashed', cause: describeThrown(thrown) }),
      );
    }
  };
}
