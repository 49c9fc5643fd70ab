import { transfer } from 'comlink';
import type { RecordedBatch } from '../../run/script/recording.ts';
import type { SlicedWork } from '../slicer.ts';
import { areWorkersAllowed, type Threads, threadOn } from '../thread.ts';
import type { ScriptApi } from './script.worker.ts';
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
  job: SlicedWork,
  onBatch: (batch: RecordedBatch) => void,
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  // Batches come over a channel of our own, which can be closed. A Comlink proxy would outlive the game.
  const { port1, port2 } = new MessageChannel();
  let end = (): void => {};
  try {
    await new Promise((resolve, reject) => {
      signal.addEventListener('abort', resolve);
      const thread = threadOn<ScriptApi>(new ScriptWorker(), (cause) =>
        reject(new Error(`The script's worker crashed: ${cause}`)),
      );
      end = thread.end;
      port1.onmessage = ({ data: batch }: MessageEvent<RecordedBatch>) => {
        onBatch(batch);
        if (batch.isLast) resolve(undefined);
      };
      thread.slicer.record(job, transfer(port2, [port2])).catch(reject);
    });
  } catch (thrown) {
    throw (await areWorkersAllowed()) ? thrown : new Error(NO_WORKERS);
  } finally {
    port1.close();
    end();
  }
}
