import type { Plan } from '../../run/plan.ts';
import { THE_PLAN } from '../../words/input/names.ts';
import { readJson } from './json.ts';
import { checkPlan } from './plan-schema.ts';

/** Reads a plan from JSON text or from parsed data. Throws a `BadInput` that names the cause. */
export function parsePlan(source: unknown): Plan {
  return checkPlan(typeof source === 'string' ? readJson(source, THE_PLAN) : source);
}
