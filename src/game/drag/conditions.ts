import type { Draft } from 'immer';
import { LIMITS } from '../../levels/format/limits.ts';
import type { Design, Test } from '../../orders/order.ts';
import { CONDITION_REMOVED, conditionPlaced } from '../../words/editing/changes.ts';
import {
  BUILDING_NOT_SPAWNED,
  notYetSpawned,
  tooManyConditions,
} from '../../words/editing/refusals.ts';
import { type EditContext, editDesign, orderAt } from '../editing/edit-context.ts';
import { type EditResult, NOTHING, refuse } from '../editing/edit-result.ts';
import type { ConditionPlace, Held } from './held.ts';

type HeldCondition = Extract<Held, { type: 'condition' }>;
/** These read a share of one creep, so they mean nothing for a creep that is not yet spawned. */
export function isAboutCreep(test: Test): boolean {
  return test === 'cargo' || test === 'health';
}

function takeCondition(design: Draft<Design>, { card, index }: ConditionPlace): void {
  const holder = card === null ? design : design.orders[card];
  holder?.when?.splice(index, 1);
  if (holder?.when?.length === 0) delete holder.when;
}

/** Puts a condition on a card, or with no card on the design, where it gates spawning. */
export function placeCondition(
  context: EditContext,
  held: HeldCondition,
  card: number | null,
): EditResult {
  const holder = card === null ? context.plan.designs[context.design] : orderAt(context, card);
  if (!holder || held.from?.card === card) return NOTHING;
  const { test } = held.condition;
  if (card === null && isAboutCreep(test)) {
    return refuse(notYetSpawned(test));
  }
  if (card === null && context.plan.designs[context.design]?.building)
    return refuse(BUILDING_NOT_SPAWNED);
  const count = holder.when?.length ?? 0;
  if (count >= LIMITS.conditions) return refuse(tooManyConditions(LIMITS.conditions));
  const plan = editDesign(context, (design) => {
    if (held.from) takeCondition(design, held.from);
    const to = card === null ? design : design.orders[card];
    if (to) to.when = [...(to.when ?? []), held.condition];
  });
  const says = conditionPlaced(test, card);
  return { type: 'change', plan, says, lands: `when:${card ?? 'design'}.${count}` };
}

export function removeCondition(context: EditContext, from: ConditionPlace): EditResult {
  const plan = editDesign(context, (design) => takeCondition(design, from));
  return { type: 'change', plan, says: CONDITION_REMOVED };
}
