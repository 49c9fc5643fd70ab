import { planProblems } from '../../levels/checks/plan-problems.ts';
import { LIMITS } from '../../levels/format/limits.ts';
import type { Level } from '../../run/level.ts';
import type { Plan } from '../../run/plan.ts';
import { countCards } from '../../run/scores/scores.ts';
import { hashData } from '../../world/state/hash.ts';
import { MAX_BODY_SIZE } from '../../world/stats/body.ts';

/** So that a long search needs no more memory than a short one. */
const REMEMBERED = 8000;

/** Says whether a plan is one that a player could make, and that was not asked about lately. */
export function createPlanFilter(level: Level): (plan: Plan) => boolean {
  const seen = new Set<string>();
  return (plan) => {
    const key = hashData(plan);
    if (seen.has(key)) return false;
    seen.add(key);
    for (const oldest of seen) {
      if (seen.size <= REMEMBERED) break;
      seen.delete(oldest);
    }
    return isWithinLimits(level, plan) && planProblems(level, plan).length === 0;
  };
}

function isWithinLimits({ limits }: Level, plan: Plan): boolean {
  const { designs } = plan;
  return (
    countCards(plan) <= (limits?.cards ?? Infinity) &&
    designs.length <= LIMITS.designs &&
    new Set(designs.map(({ name }) => name)).size === designs.length &&
    designs.every(
      (design) =>
        design.body.length <= MAX_BODY_SIZE &&
        design.orders.length <= LIMITS.cards &&
        [design, ...design.orders].every(({ when = [] }) => when.length <= LIMITS.conditions),
    )
  );
}
