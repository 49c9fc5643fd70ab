import type { Course } from '../run/simulation.ts';
import { describeError } from '../run/script/scripted.ts';
import { resultOf, type TrialResult } from '../explain/trial-summary.ts';

const MOST_ERRORS = 100;

/** Runs one trial of a script. `errors` gains each different error once, as first thrown. */
export async function runScript(
  course: Course,
  ticks: number | undefined,
  errors: Map<string, string>,
): Promise<TrialResult> {
  const { scriptedAdvance } = await import('../workers/scripts/advance.ts');
  const advance = await scriptedAdvance(course);
  let head = course.first;
  for (let tick = 0; !head.isOver && tick !== ticks; tick++) {
    head = advance(head);
    for (const error of head.thought?.errors ?? []) {
      const text = describeError(error);
      const hasRoom = errors.size < MOST_ERRORS || head.thought?.halted;
      if (hasRoom && !errors.has(text)) errors.set(text, `Tick ${tick}: ${text}`);
    }
  }
  return resultOf({ ...course, head });
}
