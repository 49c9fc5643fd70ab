import { adviceFor } from '../../levels/advice/advice.ts';
import { levelProblems } from '../../levels/checks/level-problems.ts';
import type { Problem } from '../../levels/checks/problem.ts';
import type { Level } from '../../run/level.ts';

/** What an author should see to. Only the first kind keeps a level from being shared. */
export function draftProblems(level: Level): {
  readonly faults: readonly Problem[];
  readonly advice: readonly Problem[];
} {
  return { faults: levelProblems(level), advice: adviceFor(level) };
}
