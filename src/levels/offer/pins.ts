import { CARDS } from '../../orders/cards.ts';
import type { Order, Pin } from '../../orders/order.ts';
import { allThings } from '../../world/state/lookup.ts';
import type { World } from '../../world/state/world.ts';

/** Every pin that a card could have in this room, the most telling one on each tile first. */
export function possiblePins(room: World, order: Order): readonly Pin[] {
  const accepted = CARDS[order.action].pins;
  const pins = allThings(room).flatMap((thing) => {
    const named = thing.type === 'constructionSite' ? thing.structureType : thing.type;
    const type = accepted.find((each) => each === named);
    return type ? [{ type, x: thing.x, y: thing.y }] : [];
  });
  const isCover = (pin: Pin): number => Number(pin.type === 'road' || pin.type === 'rampart');
  return pins.toSorted((a, b) => isCover(a) - isCover(b));
}
