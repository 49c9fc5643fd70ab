import { errorsIn } from '../explain/script-errors.ts';
import { summariseTrial, type TrialSummary } from '../explain/trial-summary.ts';
import type { Simulation } from '../run/simulation.ts';
import { inEnglish } from '../words/translator.ts';

const MOST_ERRORS = 100;

/** Runs one trial of a script. `errors` gains each different error once, as first thrown. */
export async function runScript(
  simulation: Simulation,
  ticks: number | undefined,
  errors: Map<string, string>,
): Promise<TrialSummary> {
  const { scriptedAdvance } = await import('../workers/scripts/advance.ts');
  const advance = await scriptedAdvance(simulation);
  let head = simulation.first;
  for (let tick = 0; !head.isOver && tick !== ticks; tick++) {
    head = advance(head);
    for (const error of head.output ? errorsIn(head.output) : []) {
      const text = inEnglish(error);
      const hasRoom = errors.size < MOST_ERRORS || head.output?.halted;
      if (hasRoom && !errors.has(text)) errors.set(text, `Tick ${tick}: ${text}`);
    }
  }
  return summariseTrial({ ...simulation, head });
}
