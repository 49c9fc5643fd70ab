import { ACTIONS, type Action } from '../../orders/order.ts';
import type { Level, LevelObject } from '../../run/level.ts';
import { isFoe } from '../../run/setup/room.ts';
import { PARTS, type Part } from '../../world/stats/body.ts';

/** What a player can call on in a level: from its offer, its starter plan or its room. */
export interface Means {
  readonly cards: ReadonlySet<Action>;
  readonly parts: ReadonlySet<Part>;
  readonly things: ReadonlySet<LevelObject['type']>;
}

export function meansOf({ offer, starter: { designs, script }, objects }: Level): Means {
  const mine = objects.filter((object) => !isFoe(object));
  const bodies = [...designs, ...mine].flatMap((each) => ('body' in each ? each.body : []));
  const orders = designs.flatMap((design) => design.orders);
  return {
    // A script needs no cards, and writes its own bodies.
    cards: new Set(script ? ACTIONS : [...offer.cards, ...orders.map((order) => order.action)]),
    parts: new Set(script ? PARTS : [...offer.parts, ...bodies]),
    things: new Set([...mine, ...offer.kit].map((each) => each.type)),
  };
}
