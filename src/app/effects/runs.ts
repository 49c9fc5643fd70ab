import type { Runners } from '../../workers/runners.ts';

export type RunJob = Runners['run'];

/** Runs jobs in workers. The code for cards, and for scripts, is fetched when its first job comes. */
export function lazyRunners(life: AbortSignal): RunJob {
  const pools = new Map<boolean, Runners>();
  life.addEventListener('abort', () => {
    for (const pool of pools.values()) pool.destroy();
  });
  return async (job, options) => {
    const isScript = job.plan.script !== undefined;
    const [{ createRunners }, threads] = await Promise.all([
      import('../../workers/runners.ts'),
      isScript
        ? import('../../workers/scripts/threads.ts').then(({ SCRIPT_THREADS }) => SCRIPT_THREADS)
        : import('../../workers/card-threads.ts').then(({ CARD_THREADS }) => CARD_THREADS),
    ]);
    life.throwIfAborted();
    const pool = pools.get(isScript) ?? createRunners(threads);
    pools.set(isScript, pool);
    return pool.run(job, options);
  };
}
