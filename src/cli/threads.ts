import { availableParallelism } from 'node:os';
import { type MessagePort, Worker } from 'node:worker_threads';
import { expose, wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import type { TryThreads } from '../workers/search/try-pool.ts';
import { createTryServer, type TryServer } from '../workers/search/try-server.ts';

/** One thread for each core. Each runs the file at `entry`, which is to call `serveTries`. */
export function nodeThreads(entry: URL, count = availableParallelism()): TryThreads {
  return {
    count,
    start(onCrash): ReturnType<TryThreads['start']> {
      const worker = new Worker(entry);
      worker.on('error', ({ message }) => onCrash(message));
      return { server: wrap<TryServer>(nodeEndpoint(worker)), end: () => void worker.terminate() };
    },
  };
}

export function serveTries(port: MessagePort): void {
  expose(createTryServer(), nodeEndpoint(port));
}

export const THIS_THREAD: TryThreads = {
  count: 1,
  start: () => ({ server: createTryServer(), end: () => {} }),
};
