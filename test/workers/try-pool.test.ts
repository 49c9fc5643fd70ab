import { expect, it } from 'vitest';
import { withTryPool } from '../../src/workers/search/try-pool.ts';

/** Threads that answer a try with itself, when told to. */
function heldThreads(count) {
  const started = [];
  const start = (onCrash) => {
    const thread = { onCrash, held: [], hasEnded: false };
    started.push(thread);
    const runTry = (attempt) => new Promise((resolve) => thread.held.push(() => resolve(attempt)));
    return {
      server: { openLevel: async () => {}, runTry },
      end: () => {
        thread.hasEnded = true;
      },
    };
  };
  return { started, threads: { count, start } };
}

const threeTries = (runTry) => Promise.all(['a', 'b', 'c'].map(runTry));
const settle = () => new Promise((resolve) => setTimeout(resolve));

it('gives a waiting try to the thread that comes free, and ends them all afterwards', async () => {
  const { started, threads } = heldThreads(2);
  const results = withTryPool(null, threads, new AbortController().signal, threeTries);
  started[1].held[0]();
  await settle();
  expect(started.map(({ held }) => held.length)).toEqual([1, 2]);
  started[1].held[1]();
  started[0].held[0]();
  expect(await results).toEqual(['a', 'b', 'c']);
  expect(started.map(({ hasEnded }) => hasEnded)).toEqual([true, true]);
});

it.each([
  ['a cancel', (stop) => stop.abort(new Error('enough')), 'enough'],
  ['a crash', (_stop, thread) => thread.onCrash('out of memory'), 'out of memory'],
])('ends at once after %s, without waiting for a try', async (_name, interrupt, cause) => {
  const { started, threads } = heldThreads(2);
  const stop = new AbortController();
  const results = withTryPool(null, threads, stop.signal, threeTries);
  interrupt(stop, started[0]);
  await expect(results).rejects.toThrow(cause);
  expect(started.map(({ hasEnded }) => hasEnded)).toEqual([true, true]);
});
