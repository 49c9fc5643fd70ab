import { type Draft, produce } from 'immer';
import { keyOfExcess, planProblems } from '../../levels/checks/plan-problems.ts';
import type { Design, Order } from '../../orders/order.ts';
import type { Plan } from '../../run/plan.ts';
import { describeExcess } from '../../words/input/plan.ts';
import type { GameState } from '../state.ts';
import { type EditResult, refuse } from './edit-result.ts';

/** What an edit is made on: the level, the plan and which of its designs is open. */
export type EditContext = Pick<GameState, 'level' | 'plan' | 'design'>;

export function editDesign(context: EditContext, recipe: (design: Draft<Design>) => void): Plan {
  return produce(context.plan, (plan) => {
    const design = plan.designs[context.design];
    if (design) recipe(design);
  });
}

/** Refuses a change that goes beyond the level's offer in a way that the plan did not already. */
export function withinOffer({ level, plan }: EditContext, result: EditResult): EditResult {
  if (result.type !== 'change') return result;
  const problems = planProblems(level, result.plan);
  const known = problems.length > 0 ? planProblems(level, plan).map(keyOfExcess) : [];
  const excess = problems.find((each) => !known.includes(keyOfExcess(each)));
  return excess ? refuse(describeExcess(excess)) : result;
}

export function orderAt(context: EditContext, card: number): Order | undefined {
  return context.plan.designs[context.design]?.orders[card];
}
