import { adviceFor } from '../../levels/advice.ts';
import { levelProblems } from '../../levels/level-problems.ts';
import type { Problem } from '../../levels/problem.ts';
import type { Level } from '../../run/level.ts';

/** What an author should see to. Only the first kind keeps a level from being shared. */
export function draftProblems(level: Level): {
  readonly faults: readonly Problem[];
  readonly advice: readonly Problem[];
} {
  return { faults: levelProblems(level), advice: adviceFor(level) };
}
