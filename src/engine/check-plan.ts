import { planProblems } from '../levels/checks/plan-problems.ts';
import { BadInput } from '../levels/format/bad-input.ts';
import type { Level } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import { describeExcess } from '../words/input/plan.ts';
import { inEnglish } from '../words/translator.ts';

/** Throws a `BadInput` for a plan that uses more than its level offers. */
export function checkPlan(level: Level, plan: Plan): void {
  const excess = planProblems(level, plan).map(describeExcess).map(inEnglish);
  if (excess.length > 0) throw new BadInput(`The plan goes beyond its level. ${excess.join(' ')}`);
}
