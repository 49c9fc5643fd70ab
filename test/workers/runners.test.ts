import { expose } from 'comlink';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { runTrial } from '../../src/explain/trial-summary.ts';
import { CARD_THREADS } from '../../src/workers/card-threads.ts';
import { createRunners } from '../../src/workers/runners.ts';
import { createSlicer } from '../../src/workers/slicer.ts';
import { level, plan } from '../fixtures/samples.ts';

const job = { level, plan, trial: 0 };
const longJob = { level: { ...level, tickLimit: 1e9 }, plan: level.starter, trial: 0 };

let workers = [];
let refusal = null;
let runners = null;

/** Runs the real slicer behind a real message channel. */
class FakeWorker {
  channel = new MessageChannel();
  slicer = createSlicer();
  isEnded = false;
  isStuck = false;
  jobs = 0;

  constructor(url) {
    const isProbe = String(url).startsWith('blob:');
    if (refusal === 'policy throws') throw new DOMException('Refused.', 'SecurityError');
    workers.push(this);
    if (refusal === 'policy' || (refusal === 'load' && !isProbe)) setImmediate(() => this.fail());
    else if (isProbe) setImmediate(() => this.onmessage());
    else if (refusal !== 'silence') expose(this.slicer, this.channel.port2);
  }
  addEventListener(type, listener) {
    this.channel.port1.addEventListener(type, listener);
  }
  postMessage(message) {
    if (message.path?.[0] === 'run') this.jobs++;
    if (!this.isStuck) this.channel.port1.postMessage(message);
  }
  fail(message) {
    this.onerror({ message, preventDefault() {} });
  }
  terminate() {
    this.isEnded = true;
    this.slicer.stop();
    this.channel.port1.close();
  }
}

beforeEach(() => {
  workers = [];
  refusal = null;
  vi.stubGlobal('Worker', FakeWorker);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  runners = createRunners(CARD_THREADS);
});

afterEach(() => {
  runners.destroy();
  expect(alive()).toEqual([]);
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const alive = () => workers.filter((worker) => !worker.isEnded);
const blink = () => new Promise(setImmediate);

async function until(isSo) {
  while (!isSo()) await blink();
}

function start(what, onProgress) {
  const controller = new AbortController();
  const result = runners.run(what, { signal: controller.signal, onProgress });
  result.catch(() => {});
  return { result, abort: (reason) => controller.abort(reason) };
}

async function startLong(onProgress) {
  const jobs = () => workers.reduce((sum, worker) => sum + worker.jobs, 0);
  const before = jobs();
  const started = start(longJob, onProgress);
  await until(() => jobs() > before);
  return started;
}

it('gives what a direct run gives, with a worker for each trial', async () => {
  expect(workers).toEqual([]);
  const results = await Promise.all([0, 1, 2].map((trial) => start({ ...job, trial }).result));
  expect(results).toEqual([0, 1, 2].map((trial) => runTrial(level, plan, trial)));
  expect(workers).toHaveLength(3);
});

it('keeps a worker warm, and drops it when it has been idle', async () => {
  await start(job).result;
  await start(job).result;
  expect(alive()).toHaveLength(1);
  expect(workers).toHaveLength(1);
  vi.advanceTimersByTime(15_000);
  expect(alive()).toEqual([]);
  expect(await start(job).result).toEqual(runTrial(level, plan, 0));
});

it('starts nothing for a signal that is already aborted', async () => {
  await expect(runners.run(job, { signal: AbortSignal.abort('late') })).rejects.toBe('late');
  expect(workers).toEqual([]);
});

it('cancels one job, leaves the other, and uses the stopped worker again', async () => {
  const [first, second] = [await startLong(), await startLong()];
  first.abort('moved on');
  await expect(first.result).rejects.toBe('moved on');
  expect(await start(job).result).toEqual(runTrial(level, plan, 0));
  expect(alive().map((worker) => worker.jobs)).toEqual([2, 1]);
  expect(await Promise.race([second.result, 'running'])).toBe('running');
});

it('replaces a stuck worker', async () => {
  const stuck = await startLong();
  workers[0].isStuck = true;
  stuck.abort('cancelled');
  await expect(stuck.result).rejects.toBe('cancelled');
  const next = start(job);
  vi.advanceTimersByTime(250);
  expect(await next.result).toEqual(runTrial(level, plan, 0));
  expect(alive()).toEqual([workers[1]]);
});

it('needs one worker for a fast drag', async () => {
  for (let move = 0; move < 60; move++) {
    const forecast = start(longJob);
    if (move % 3 === 0) await blink();
    forecast.abort();
  }
  expect(await start(job).result).toEqual(runTrial(level, plan, 0));
  expect(workers).toHaveLength(1);
});

it('reports progress once in a tenth of a second, and none after an abort', async () => {
  const ticks = [];
  const long = await startLong((tick) => ticks.push(tick));
  for (const count of [1, 2]) {
    for (let turn = 0; turn < 10; turn++) await blink();
    expect(ticks).toHaveLength(count - 1);
    vi.advanceTimersByTime(100);
    await until(() => ticks.length === count);
  }
  expect(ticks[1]).toBeGreaterThan(ticks[0]);
  vi.advanceTimersByTime(100);
  long.abort();
  await start(job).result;
  expect(ticks).toHaveLength(2);
});

it('reports a crash, and replaces the worker', async () => {
  const long = await startLong();
  workers[0].fail('Out of memory');
  await expect(long.result).rejects.toThrow('The run crashed: Out of memory');
  expect(await start(job).result).toEqual(runTrial(level, plan, 0));
  expect(alive()).toEqual([workers[1]]);
});

it('reports a run that throws', async () => {
  await expect(start({ ...job, level: null }).result).rejects.toThrow(/^The run crashed: /);
  expect(alive()).toEqual([]);
});

it('reports a failed load to each job, and tries again for the next', async () => {
  refusal = 'load';
  for (const { result } of [start(job), start(job)]) {
    await expect(result).rejects.toThrow('could not start its worker: it could not be loaded');
  }
  refusal = null;
  expect(await start(job).result).toEqual(runTrial(level, plan, 0));
  expect(alive()).toHaveLength(1);
});

it('gives up on a worker that never starts', async () => {
  refusal = 'silence';
  const { result } = start(job);
  vi.advanceTimersByTime(30_000);
  await expect(result).rejects.toThrow('it does not answer');
});

it.each(['policy', 'policy throws'])(
  'runs on the main thread under a refusal (%s)',
  async (how) => {
    refusal = how;
    const long = start(longJob);
    expect(await start(job).result).toEqual(runTrial(level, plan, 0));
    long.abort('cancelled');
    await expect(long.result).rejects.toBe('cancelled');
    await until(() => alive().length === 0);
  },
);

it('rejects running, waiting and later jobs once destroyed', async () => {
  const jobs = [await startLong(), start(longJob)];
  runners.destroy();
  for (const { result } of [...jobs, start(job)]) {
    await expect(result).rejects.toMatchObject({ name: 'AbortError' });
  }
});
