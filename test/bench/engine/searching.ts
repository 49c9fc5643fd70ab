import { parentPort } from 'node:worker_threads';
import { nodeThreads, serveTries } from '../../../src/cli/threads.ts';
import { withTryPool } from '../../../src/workers/search/try-pool.ts';
import { report } from './report.ts';

/** A row that searches is also the file that its workers run. */
export async function reportOrServe(measure) {
  if (parentPort) serveTries(parentPort);
  else report(await measure());
}

/** What some work gives on that many new workers, and the seconds that it takes by the clock. */
export async function onWorkers(level, count, work) {
  const started = performance.now();
  const threads = nodeThreads(new URL(import.meta.url), count);
  const result = await withTryPool(level, threads, new AbortController().signal, work);
  return { result, seconds: (performance.now() - started) / 1000 };
}
