import { proxy, wrap } from 'comlink';
import type { Reel } from '../../run/tape.ts';
import type { Job } from '../slicer.ts';
import { areWorkersAllowed, type Threads, threadOn } from '../thread.ts';
import type { record } from './record.ts';
import ScriptWorker from './script.worker.ts?worker&inline';

const NO_WORKERS =
  'Scripts run in a worker, which this page forbids. Its Content-Security-Policy needs worker-src blob:.';

/** A script may run for long without a pause, so it never gets the main thread. */
export const SCRIPT_THREADS: Threads = {
  start: (onCrash) => threadOn(new ScriptWorker(), onCrash),
  withoutWorkers: NO_WORKERS,
};

/** Records a script's run in a worker of its own. Aborting ends the worker, whatever it is doing. */
export async function recordScript(
  job: Job,
  onReel: (reel: Reel) => void,
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  let worker: Worker | undefined;
  try {
    await new Promise((resolve, reject) => {
      signal.addEventListener('abort', resolve);
      worker = new ScriptWorker();
      threadOn(worker, (cause) => reject(new Error(`The script's worker crashed: ${cause}`)));
      const take = proxy((reel: Reel): void => {
        onReel(reel);
        if (reel.isLast) resolve(undefined);
      });
      wrap<{ record: typeof record }>(worker).record(job, take).catch(reject);
    });
  } catch (thrown) {
    throw (await areWorkersAllowed()) ? thrown : new Error(NO_WORKERS);
  } finally {
    worker?.terminate();
  }
}
