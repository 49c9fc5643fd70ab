import { createTryStepper, type TryResult } from '../../search/tries/try-plan.ts';
import { nextTask, SLICE_MS } from '../slicer.ts';
import type { TryThread } from './try-pool.ts';

/** Runs tries in slices, between which the page draws and listens. */
export function threadOfPage(): TryThread {
  let stepsOf: ReturnType<typeof createTryStepper> | null = null;
  return {
    server: {
      async openLevel(level): Promise<void> {
        stepsOf = createTryStepper(level);
      },
      async runTry(attempt): Promise<TryResult> {
        const steps = stepsOf?.(attempt);
        for (await nextTask(); steps && stepsOf; await nextTask()) {
          const until = performance.now() + SLICE_MS;
          do {
            const step = steps.next();
            if (step.done) return step.value;
          } while (performance.now() < until);
        }
        throw new Error('A try came with no level open.');
      },
    },
    end(): void {
      stepsOf = null;
    },
  };
}
