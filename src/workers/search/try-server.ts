import type { Level } from '../../run/level.ts';
import {
  createTryRunner,
  type RunTry,
  type Try,
  type TryResult,
} from '../../search/tries/try-plan.ts';

/** Runs the tries of one level, in a worker or in place of one. */
export interface TryServer {
  openLevel(level: Level): Promise<void>;
  readonly runTry: RunTry;
}

export function createTryServer(): TryServer {
  let run: ((attempt: Try) => TryResult) | null = null;
  return {
    async openLevel(level): Promise<void> {
      run = createTryRunner(level);
    },
    async runTry(attempt): Promise<TryResult> {
      if (!run) throw new Error('A try came before its level.');
      return run(attempt);
    },
  };
}
