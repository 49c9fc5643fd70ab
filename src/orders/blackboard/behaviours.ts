import { plainList } from '../../world/draft/copies.ts';
import { CARDS } from '../cards.ts';
import { type Duty, dropsOnTheSpot, type Routine } from './colony.ts';
import type { Design, Order } from '../order.ts';

/** Every tick reads the routines, so all are given one shape, whatever the plan left out. */
export function routineOf({ name, count, body, orders, when, building }: Design): Routine {
  const duties = orders.map(dutyOf);
  return {
    design: { name, count, body, orders, when: plainList(when ?? []), building },
    duties: plainList(duties.map((duty) => pairUp(duty, duties))),
  };
}

/** A kind or a choice that makes no sense on the card gives way to the obvious one. */
export function dutyOf(order: Order, index: number): Duty {
  const { action, pin = null } = order;
  const when = plainList(order.when ?? []);
  const card = CARDS[action];
  const kind = order.kind && card.kinds.includes(order.kind) ? order.kind : card.obvious.kind;
  const choose =
    order.choose && card.choices.includes(order.choose) ? order.choose : card.obvious.choose;
  if (pin) return { index, action, card, kind: 'any', choose: 'nearest', flag: null, pin, when };
  const flag = choose === 'nearFlag' ? (order.flag ?? '') : null;
  return { index, action, card, kind, choose, flag, pin, when };
}

/**
 * A Drop with no place of its own borrows that of a Go to beside it. A Go to above it would hold
 * the creep for ever, so those two become one errand, which needs the conditions of both.
 */
function pairUp(duty: Duty, duties: readonly Duty[]): Duty {
  const above = duties[duty.index - 1];
  const below = duties[duty.index + 1];
  if (duty.action === 'goto' && below && dropsOnTheSpot(below)) {
    return dropAt(duty, duty, [...duty.when, ...below.when]);
  }
  if (!dropsOnTheSpot(duty)) return duty;
  if (above?.action === 'goto') {
    return dropAt(duty, above, [...above.when, ...duty.when]);
  }
  return below?.action === 'goto' ? dropAt(duty, below, duty.when) : duty;
}

function dropAt({ index }: Duty, { kind, choose, flag, pin }: Duty, when: Duty['when']): Duty {
  return { index, action: 'drop', card: CARDS.drop, kind, choose, flag, pin, when };
}
