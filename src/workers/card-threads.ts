import { createSlicer } from './slicer.ts';
import { type Thread, type Threads, threadOn } from './thread.ts';
// Browsers refuse a worker script from another origin. An inline one is made from a blob instead.
import TrialWorker from './trial.worker.ts?worker&inline';

/** It runs trials, and a search's tries. */
export function startTrialWorker(): Worker {
  return new TrialWorker();
}

export const CARD_THREADS: Threads = {
  start: (onCrash) => threadOn(startTrialWorker(), onCrash),
  withoutWorkers(): Thread {
    const slicer = createSlicer();
    return { slicer, end: () => void slicer.stop() };
  },
};
