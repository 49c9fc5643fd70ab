import { resolveOrder } from '../../orders/blackboard/behaviours.ts';
import type { Behaviour, ResolvedOrder } from '../../orders/blackboard/colony.ts';
import { rulesOf } from '../../orders/choosing/card-rules.ts';
import type { Building, Condition, Order } from '../../orders/order.ts';
import type { Writable } from '../../world/draft/copies.ts';
import type { Id } from '../../world/state/things.ts';

// Cards look ahead: a creep with half a load harvests only if no lower card could spend it. A script
// shows its cards one call at a time, so those below the current call are recalled from earlier ticks.

/** In one deck, and so in one tick. */
export const MAX_CARDS = 64;

/** A script works out its own conditions. These stand for the two answers. */
export const HOLDS: Condition = { test: 'tick', is: 'atLeast', value: 0 };
export const FAILS: Condition = { test: 'tick', is: 'below', value: 0 };

/** A card that stays the same object from tick to tick, while its place and its conditions change. */
interface Slot extends Writable<ResolvedOrder> {
  readonly key: string;
  /** The script calls it only in some ticks, which is as good as a condition. */
  readonly isGuarded: boolean;
}

/** The cards of one creep or building. Its design is named after the id of its holder. */
export interface Deck extends Behaviour {
  readonly orders: Slot[];
  /** How many have been called in this tick. They are the first. */
  called: number;
  /** The script has been through it to the end. */
  isKnown: boolean;
  /** A card that its creep set off on before the script had said whether its condition holds. */
  unconfirmed: ResolvedOrder | null;
}

export function emptyDeck(id: Id, building?: Building): Deck {
  const design = { name: id, count: 0, body: [], orders: [], building };
  return { design, cost: 0, orders: [], called: 0, isKnown: false, unconfirmed: null };
}

/** Finds a call's card in the deck, or puts it in. The cards that the script has passed over go. */
export function recall(deck: Deck, order: Order): ResolvedOrder {
  const { orders, called } = deck;
  const { when = [], ...aim } = order;
  const key = JSON.stringify(aim);
  let slot = orders.find((each) => each.index >= called && each.key === key);
  if (slot) orders.splice(called, slot.index - called);
  else {
    const next = orders[called];
    // The same call with another target takes the place of the old one.
    const replaces = next?.action === order.action;
    const isGuarded = replaces ? next.isGuarded : next !== undefined;
    slot = { ...resolveOrder(order, called), key, isGuarded };
    orders.splice(called, Number(replaces), slot);
    orders.splice(MAX_CARDS);
  }
  slot.when = when.length === 0 && slot.isGuarded ? [HOLDS] : when;
  slot.rules = rulesOf(slot.card, slot.when);
  for (const [index, each] of orders.entries()) each.index = index;
  deck.called++;
  return slot;
}

/** For a tick in which the script went through to its last card. */
export function forgetUncalled(deck: Deck): void {
  deck.orders.splice(deck.called);
  deck.isKnown = true;
}
