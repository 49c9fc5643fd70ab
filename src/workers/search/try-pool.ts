import type { Level } from '../../run/level.ts';
import type { RunTry, Try, TryResult } from '../../search/tries/try-plan.ts';
import type { TryServer } from './try-server.ts';

export interface TryThread {
  readonly server: TryServer;
  end(): void;
}

/** Where tries can run: how many threads pay, and how to start one. */
export interface TryThreads {
  readonly count: number;
  start(onCrash: (cause: string) => void): TryThread;
}

interface Waiting {
  readonly attempt: Try;
  resolve(result: TryResult): void;
  reject(reason: unknown): void;
}

/** Gives `work` a way to run tries on threads of its own, which end with it. A crash or an abort rejects at once. */
export async function withTryPool<Result>(
  level: Level,
  { count, start }: TryThreads,
  signal: AbortSignal,
  work: (runTry: RunTry) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const threads: TryThread[] = [];
  const idle: TryThread[] = [];
  const queue: Waiting[] = [];
  const unanswered = new Set<Waiting>();
  let failure: { readonly reason: unknown } | null = null;

  function fail(reason: unknown): void {
    failure ??= { reason };
    for (const waiting of unanswered) waiting.reject(reason);
  }

  function addThread(): TryThread {
    const thread = start((cause) => fail(new Error(cause)));
    threads.push(thread);
    thread.server.openLevel(level).catch(fail);
    return thread;
  }

  async function serve(thread: TryThread): Promise<void> {
    for (let waiting = queue.shift(); waiting && !failure; waiting = queue.shift()) {
      waiting.resolve(await thread.server.runTry(waiting.attempt));
      unanswered.delete(waiting);
    }
    idle.push(thread);
  }

  const runTry: RunTry = (attempt) =>
    new Promise((resolve, reject) => {
      if (failure) throw failure.reason;
      const waiting = { attempt, resolve, reject };
      queue.push(waiting);
      unanswered.add(waiting);
      const thread = idle.pop() ?? (threads.length < count ? addThread() : undefined);
      if (thread) serve(thread).catch(fail);
    });

  const abort = (): void => fail(signal.reason);
  signal.addEventListener('abort', abort);
  try {
    return await work(runTry);
  } finally {
    signal.removeEventListener('abort', abort);
    for (const thread of threads) thread.end();
  }
}
