import { CARDS } from '../../orders/cards.ts';
import type { Order } from '../../orders/order.ts';
import { describeTarget } from '../../orders/wording.ts';
import { type Desk, editDesign, orderAt } from '../editing/edit-context.ts';
import { NOTHING, refuse, type Verdict } from '../editing/edit-result.ts';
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

export function aim(desk: Desk, card: number, target: Aim): Verdict {
  const order = orderAt(desk, card);
  if (!order) return NOTHING;
  const next = aimed(order, target);
  if (JSON.stringify(next) === JSON.stringify(aimed(order, order))) return NOTHING;
  const plan = editDesign(desk, (design) => void Object.assign(design.orders, { [card]: next }));
  const says = `Card ${card + 1} is ${CARDS[order.action].title} ${describeTarget(next)}`;
  return { type: 'change', plan, says, lands: `card:${card}` };
}

export function placeTarget(desk: Desk, held: HeldTarget, card: number): Verdict {
  const order = orderAt(desk, card);
  if (!order || held.from === card) return NOTHING;
  const { title, kinds, choices, pins } = CARDS[order.action];
  const { kind, choose, pin } = held.aim;
  const fits = pin
    ? pins.includes(pin.type)
    : (!kind || kinds.includes(kind)) && (!choose || choices.includes(choose));
  if (!fits) return refuse(`“${labelOf(held)}” is no target for ${title}.`);
  const left = held.from === null ? NOTHING : removeTarget(desk, held.from);
  const after = left.type === 'change' ? { ...desk, plan: left.plan } : desk;
  return aim(after, card, { ...order, pin: undefined, ...held.aim });
}

export function removeTarget(desk: Desk, card: number): Verdict {
  return aim(desk, card, {});
}
