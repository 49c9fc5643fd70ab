import { parsePlan } from '../levels/format/plan-format.ts';
import type { Plan } from '../run/plan.ts';

/** The plan with a script in place of its cards. Throws a `BadInput` for faulty modules. */
export function withScript(plan: Plan, modules: readonly unknown[]): Plan {
  return parsePlan({ ...plan, designs: [], script: { modules } });
}
