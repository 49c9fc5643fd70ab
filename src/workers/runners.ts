import type { TrialSummary } from '../explain/trial-summary.ts';
import { causeOf } from '../levels/format/bad-input.ts';
import { type Request, type Runner, startRunner } from './runner.ts';
import type { SlicedWork } from './slicer.ts';
import { areWorkersAllowed, type Threads } from './thread.ts';

interface RunOptions {
  /** Aborting rejects at once with the signal's reason. */
  readonly signal: AbortSignal;
  /** Called at most ten times a second. */
  onProgress?(tick: number): void;
}

export interface Runners {
  /** Each job has a worker to itself. A crash rejects with a message for the player. */
  run(job: SlicedWork, options: RunOptions): Promise<TrialSummary>;
  /** Ends every worker. Unfinished jobs reject with an `AbortError`. */
  destroy(): void;
}

export function createRunners({ start, withoutWorkers }: Threads): Runners {
  const life = new AbortController();
  const waiting = new Set<Request>();
  let runners: readonly Runner[] = [];
  let startThread = start;
  let failuresInDoubt = 0;

  /** A job waits for a worker that will soon be free, so a fast drag cannot pile workers up. */
  function dispatch(): void {
    runners = runners.filter((runner) => runner.activity() !== 'ended');
    const soon = runners.filter((runner) => ['starting', 'stopping'].includes(runner.activity()));
    let coming = soon.length + failuresInDoubt;
    for (const request of waiting) {
      const idle = runners.find((runner) => runner.activity() === 'idle');
      if (idle) {
        waiting.delete(request);
        idle.take(request);
      } else if (coming > 0) coming--;
      else addRunner();
    }
  }

  function addRunner(): void {
    try {
      runners = [...runners, startRunner(startThread, { onChange: dispatch, onFailedStart })];
    } catch (thrown) {
      void onFailedStart(causeOf(thrown));
    }
  }

  async function onFailedStart(cause: string): Promise<void> {
    failuresInDoubt++;
    const isAllowed = await areWorkersAllowed();
    failuresInDoubt--;
    const [longestWaiting] = waiting;
    if (isAllowed)
      longestWaiting?.reject(new Error(`The run could not start its worker: ${cause}`));
    else if (typeof withoutWorkers === 'string') longestWaiting?.reject(new Error(withoutWorkers));
    else startThread = withoutWorkers;
    dispatch();
  }

  function run(job: SlicedWork, { signal, onProgress }: RunOptions): Promise<TrialSummary> {
    return new Promise((resolve, reject) => {
      const signals = [signal, life.signal];
      for (const each of signals) each.throwIfAborted();
      const forget = (): void => {
        waiting.delete(request);
        for (const each of signals) each.removeEventListener('abort', abort);
      };
      const abort = (): void => {
        request.reject(signal.aborted ? signal.reason : life.signal.reason);
        for (const runner of runners) runner.cancel(request);
      };
      const request: Request = {
        job,
        onProgress,
        resolve: (result) => {
          forget();
          resolve(result);
        },
        reject: (reason) => {
          forget();
          reject(reason);
        },
      };
      for (const each of signals) each.addEventListener('abort', abort);
      waiting.add(request);
      dispatch();
    });
  }

  function destroy(): void {
    life.abort();
    for (const runner of runners) runner.end();
    runners = [];
  }

  return { run, destroy };
}
