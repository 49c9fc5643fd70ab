import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { runTrial } from '../../src/explain/trial-summary.ts';
import { SCORE_NAMES } from '../../src/game/saves/saved.ts';
import { parsePlan } from '../../src/levels/format/plan-format.ts';
import type { Level, Scores } from '../../src/run/level.ts';
import type { Plan } from '../../src/run/plan.ts';
import { worstScores } from '../../src/run/scores/scores.ts';

const fileOf = (name: string) => `test/solutions/${name}.json`;

/** `<id>` is the plan that a player would find first. `<id>.<score>` is one made for that par. */
export function storedNames(id: string): string[] {
  const forPars = SCORE_NAMES.map((score) => `${id}.${score}`);
  return [id, ...forPars.filter((name) => existsSync(fileOf(name)))];
}

/** `traps/<id>.<mistake>` is a plan that looks right, and that the level is built to defeat. */
export function trapNames(): string[] {
  const files = readdirSync('test/solutions/traps');
  return files.map((file) => `traps/${basename(file, '.json')}`);
}

export const levelOfTrap = (name: string) => /^traps\/([^.]+)\./.exec(name)[1];

/** The best plans known for a level, in the order of their scores in `src/levels/records.json`. */
export const frontFile = (id: string) => fileOf(`fronts/${id}`);

export function frontPlans(id: string): Plan[] {
  return JSON.parse(readFileSync(frontFile(id), 'utf8')).map(parsePlan);
}

export function storedPlan(name: string): Plan {
  return parsePlan(readFileSync(fileOf(name), 'utf8'));
}

/** The scores of a plan that wins all three trials; null for any other. */
export function passingScores(level: Level, plan: Plan): Scores | null {
  const scores: Scores[] = [];
  for (const trial of level.trials.keys()) {
    const result = runTrial(level, plan, trial);
    if (result.outcome !== 'won') return null;
    scores.push(result.scores);
  }
  return worstScores(scores);
}
