import { CARDS } from '../../orders/cards.ts';
import type { Order } from '../../orders/order.ts';
import { cardAimed } from '../../words/editing/changes.ts';
import { noTargetFor } from '../../words/editing/refusals.ts';
import { type EditContext, editDesign, orderAt } from '../editing/edit-context.ts';
import { type EditResult, NOTHING, refuse } from '../editing/edit-result.ts';
import { type Aim, type Held, labelOf } from './held.ts';

type HeldTarget = Extract<Held, { type: 'target' }>;

/** The order with another target. What equals the obvious one is left unsaid. */
function aimed({ action, when }: Order, { kind, choose, flag, pin }: Aim): Order {
  const { obvious } = CARDS[action];
  return {
    action,
    ...(pin && { pin }),
    ...(!pin && kind && kind !== obvious.kind && { kind }),
    ...(!pin && choose && choose !== obvious.choose && { choose }),
    ...(!pin && choose === 'nearFlag' && { choose, flag }),
    ...(when && { when }),
  };
}

export function aim(context: EditContext, card: number, target: Aim): EditResult {
  const order = orderAt(context, card);
  if (!order) return NOTHING;
  const next = aimed(order, target);
  if (JSON.stringify(next) === JSON.stringify(aimed(order, order))) return NOTHING;
  const plan = editDesign(context, (design) => void Object.assign(design.orders, { [card]: next }));
  return { type: 'change', plan, says: cardAimed(next, card), lands: `card:${card}` };
}

export function placeTarget(context: EditContext, held: HeldTarget, card: number): EditResult {
  const order = orderAt(context, card);
  if (!order || held.from === card) return NOTHING;
  const { kinds, choices, pins } = CARDS[order.action];
  const { kind, choose, pin } = held.aim;
  const fits = pin
    ? pins.includes(pin.type)
    : (!kind || kinds.includes(kind)) && (!choose || choices.includes(choose));
  if (!fits) return refuse(noTargetFor(labelOf(held), order.action));
  const left = held.from === null ? NOTHING : removeTarget(context, held.from);
  const after = left.type === 'change' ? { ...context, plan: left.plan } : context;
  return aim(after, card, { ...order, pin: undefined, ...held.aim });
}

export function removeTarget(context: EditContext, card: number): EditResult {
  return aim(context, card, {});
}
