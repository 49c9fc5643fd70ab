import { expect, it } from 'vitest';
import { parsePlan } from '../../src/levels/format/plan-format.ts';
import { createTryRunner, wholeTry } from '../../src/search/tries/try-plan.ts';
import { browserThreads } from '../../src/workers/search/browser-threads.ts';
import { withTryPool } from '../../src/workers/search/try-pool.ts';
import { level, WINNING } from '../game/playground.ts';

const attempt = wholeTry(parsePlan(WINNING));

// Node has no `Worker`, which is as good as a page that forbids them.
it('gives the same result on the page’s own thread, where there are no workers', async () => {
  const { signal } = new AbortController();
  const result = await withTryPool(level, await browserThreads(), signal, (run) => run(attempt));
  expect(result).toEqual(createTryRunner(level)(attempt));
});

it('gives up a try when its thread is ended', async () => {
  const { server, end } = (await browserThreads()).start(() => {});
  await server.openLevel(level);
  const result = server.runTry(attempt);
  end();
  await expect(result).rejects.toThrow('no level open');
});
