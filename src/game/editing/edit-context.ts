import { type Draft, produce } from 'immer';
import { planProblems } from '../../levels/checks/plan-problems.ts';
import type { Design, Order } from '../../orders/order.ts';
import type { Plan } from '../../run/plan.ts';
import type { GameState } from '../state.ts';
import { refuse, type Verdict } from './edit-result.ts';

/** What an edit is made on: the level, the plan and which of its designs is open. */
export type Desk = Pick<GameState, 'level' | 'plan' | 'design'>;

export function editDesign(desk: Desk, recipe: (design: Draft<Design>) => void): Plan {
  return produce(desk.plan, (plan) => {
    const design = plan.designs[desk.design];
    if (design) recipe(design);
  });
}

/** Refuses a change that goes beyond the level's offer in a way that the plan did not already. */
export function withinOffer({ level, plan }: Desk, verdict: Verdict): Verdict {
  if (verdict.type !== 'change') return verdict;
  const problems = planProblems(level, verdict.plan);
  const known = problems.length > 0 ? planProblems(level, plan) : [];
  const problem = problems.find((each) => !known.includes(each));
  return problem ? refuse(problem) : verdict;
}

export function orderAt(desk: Desk, card: number): Order | undefined {
  return desk.plan.designs[desk.design]?.orders[card];
}
