import { errorsIn } from '../../src/explain/script-errors.ts';
import { summariseTrial } from '../../src/explain/trial-summary.ts';
import type { Level, Scores } from '../../src/run/level.ts';
import type { Plan } from '../../src/run/plan.ts';
import { worstScores } from '../../src/run/scores/scores.ts';
import { createSimulation } from '../../src/run/simulation.ts';
import { inEnglish } from '../../src/words/translator.ts';
import { scriptedAdvance } from '../../src/workers/scripts/advance.ts';

/** One trial of a script plan, with all that it threw. */
export async function runScriptTrial(level: Level, plan: Plan, trial: number, ticks = Infinity) {
  const simulation = createSimulation(level, plan, trial);
  const advance = await scriptedAdvance(simulation);
  const errors: string[] = [];
  let head = simulation.first;
  while (!head.isOver && head.world.tick < ticks) {
    head = advance(head);
    errors.push(...(head.output ? errorsIn(head.output) : []).map(inEnglish));
  }
  return { ...summariseTrial({ ...simulation, head }), errors };
}

/** The scores of a script that wins all three trials without an error; null for any other. */
export async function passingScriptScores(level: Level, plan: Plan): Promise<Scores | null> {
  const scores: Scores[] = [];
  for (const trial of level.trials.keys()) {
    const result = await runScriptTrial(level, plan, trial);
    if (result.outcome !== 'won' || result.errors.length > 0) return null;
    scores.push(result.scores);
  }
  return worstScores(scores);
}
