import { startTrialWorker } from '../card-threads.ts';
import type { Slicer } from '../slicer.ts';
import { areWorkersAllowed, threadOn } from '../thread.ts';
import { threadOfPage } from './page-thread.ts';
import type { TryThread, TryThreads } from './try-pool.ts';
import type { TryServer } from './try-server.ts';

/** A search keeps about this many tries under way, so more workers would only wait. */
const MOST_WORKERS = 8;

/** A worker for each core or, where the page forbids workers, the page's own thread. */
export async function browserThreads(): Promise<TryThreads> {
  if (!(await areWorkersAllowed())) return { count: 1, start: threadOfPage };
  return {
    count: Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2),
    start(onCrash): TryThread {
      const { slicer: server, end } = threadOn<Slicer & TryServer>(startTrialWorker(), onCrash);
      return { server, end };
    },
  };
}
