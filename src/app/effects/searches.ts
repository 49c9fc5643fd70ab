import type { Send } from '../../game/events.ts';
import type { GameState } from '../../game/state.ts';
import { describeThrown } from '../../levels/format/bad-input.ts';
import type { Effect } from './effect.ts';
import type { RunJob } from './runs.ts';

/** The work behind a nudge, an author's search and the result's chart. Each is fetched when asked for. */
export function searchEffects(run: RunJob, send: Send, life: AbortSignal): readonly Effect[] {
  /** Keeps one piece of work going for as long as the state asks for the same job. */
  function whileWanted<Job>(
    jobOf: (state: GameState) => Job | false | undefined,
    start: (job: Job, state: GameState, signal: AbortSignal) => void,
  ): Effect {
    let running: AbortController | undefined;
    life.addEventListener('abort', () => running?.abort());
    return (state, before) => {
      const job = jobOf(state);
      if (job === jobOf(before)) return;
      running?.abort();
      if (!job || life.aborted) return;
      running = new AbortController();
      start(job, state, running.signal);
    };
  }

  // The game ignores news of a job that it has given up, such as the rejection of its abort.
  return [
    whileWanted(
      ({ nudging }) => nudging?.job,
      (job, state, signal) =>
        import('../searches/searches.ts')
          .then(({ seekNudge }) => seekNudge(state, send, signal))
          .catch((thrown) => {
            const cause = describeThrown(thrown);
            send({ type: 'nudgeReport', job, report: { status: 'crashed', cause } });
          }),
    ),
    whileWanted(
      ({ proving }) => proving?.isRunning && proving.job,
      (job, state, signal) =>
        import('../searches/searches.ts')
          .then(({ seekProof }) => seekProof(state, send, signal))
          .catch((thrown) => {
            const cause = describeThrown(thrown);
            send({ type: 'proofReport', job, report: { isRunning: false, cause } });
          }),
    ),
    whileWanted(
      ({ showsWin, trials, readOnly }) => showsWin && !readOnly && trials?.earlier,
      (earlier, state, signal) =>
        import('../searches/bests.ts')
          .then(({ rerunBests }) => rerunBests(earlier, state, { run, send, signal }))
          // The chart does without them.
          .catch(() => {}),
    ),
  ];
}
