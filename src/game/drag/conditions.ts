import type { Draft } from 'immer';
import { LIMITS } from '../../levels/format/limits.ts';
import type { Design, Test } from '../../orders/order.ts';
import { type EditContext, editDesign, orderAt } from '../editing/edit-context.ts';
import { type EditResult, NOTHING, refuse } from '../editing/edit-result.ts';
import { type ConditionPlace, type Held, labelOf } from './held.ts';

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
    return refuse(`A creep has no ${test} before it is spawned. Put this on a card.`);
  }
  if (card === null && context.plan.designs[context.design]?.building)
    return refuse('A building is not spawned. Put this on a card.');
  const count = holder.when?.length ?? 0;
  if (count >= LIMITS.conditions)
    return refuse(`There is room for ${LIMITS.conditions} conditions.`);
  const plan = editDesign(context, (design) => {
    if (held.from) takeCondition(design, held.from);
    const to = card === null ? design : design.orders[card];
    if (to) to.when = [...(to.when ?? []), held.condition];
  });
  const subject = card === null ? 'Spawning' : `Card ${card + 1}`;
  const says = `${subject} has a ${labelOf(held)} condition`;
  return { type: 'change', plan, says, lands: `when:${card ?? 'design'}.${count}` };
}

export function removeCondition(context: EditContext, from: ConditionPlace): EditResult {
  const plan = editDesign(context, (design) => takeCondition(design, from));
  return { type: 'change', plan, says: 'The condition is removed' };
}
