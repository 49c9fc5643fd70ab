import type { Runners } from '../../workers/runners.ts';

export type RunJob = Runners['run'];

/** Runs jobs in workers, whose code is fetched when the first job comes. */
export function lazyRunners(life: AbortSignal): RunJob {
  let runners: Runners | null = null;
  life.addEventListener('abort', () => runners?.destroy());
  return async (job, options) => {
    const { createRunners } = await import('../../workers/runners.ts');
    life.throwIfAborted();
    runners ??= createRunners();
    return runners.run(job, options);
  };
}
