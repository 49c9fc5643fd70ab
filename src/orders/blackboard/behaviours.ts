import { plainList } from '../../world/draft/copies.ts';
import { bodyCost } from '../../world/stats/body.ts';
import { CARDS } from '../cards.ts';
import { rulesOf } from '../choosing/card-rules.ts';
import type { Design, Order } from '../order.ts';
import { type Behaviour, dropsOnTheSpot, type ResolvedOrder } from './colony.ts';

/** Every tick reads the behaviours, so all are given one shape, whatever the plan left out. */
export function behaviourOf(design: Design): Behaviour {
  const { name, count, body, when, building } = design;
  const orders = design.orders.map(resolveOrder);
  return {
    design: { name, count, body, orders: design.orders, when: plainList(when ?? []), building },
    cost: bodyCost(body),
    orders: plainList(orders.map((order) => pairUp(order, orders))),
  };
}

/** A kind or a choice that makes no sense on the card gives way to the obvious one. */
export function resolveOrder(order: Order, index: number): ResolvedOrder {
  const { action, pin = null } = order;
  const when = plainList(order.when ?? []);
  const card = CARDS[action];
  const kind = order.kind && card.kinds.includes(order.kind) ? order.kind : card.obvious.kind;
  const choose =
    order.choose && card.choices.includes(order.choose) ? order.choose : card.obvious.choose;
  const rules = rulesOf(card, when);
  if (pin)
    return { index, action, card, kind: 'any', choose: 'nearest', flag: null, pin, when, rules };
  const flag = choose === 'nearFlag' ? (order.flag ?? '') : null;
  return { index, action, card, kind, choose, flag, pin, when, rules };
}

/**
 * A Drop with no place of its own borrows that of a Go to beside it. A Go to above it would hold
 * the creep for ever, so those two become one errand, which needs the conditions of both.
 */
function pairUp(order: ResolvedOrder, orders: readonly ResolvedOrder[]): ResolvedOrder {
  const above = orders[order.index - 1];
  const below = orders[order.index + 1];
  if (order.action === 'goto' && below && dropsOnTheSpot(below)) {
    return dropAt(order, order, [...order.when, ...below.when]);
  }
  if (!dropsOnTheSpot(order)) return order;
  if (above?.action === 'goto') {
    return dropAt(order, above, [...above.when, ...order.when]);
  }
  return below?.action === 'goto' ? dropAt(order, below, order.when) : order;
}

function dropAt(
  { index }: ResolvedOrder,
  { kind, choose, flag, pin }: ResolvedOrder,
  when: ResolvedOrder['when'],
): ResolvedOrder {
  const card = CARDS.drop;
  return { index, action: 'drop', card, kind, choose, flag, pin, when, rules: rulesOf(card, when) };
}
