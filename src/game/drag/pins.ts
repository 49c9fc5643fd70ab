import { possiblePins } from '../../levels/offer/pins.ts';
import { blueprint } from '../../levels/offer/placement.ts';
import { CARDS } from '../../orders/cards.ts';
import type { Order, Pin } from '../../orders/order.ts';
import { pinGoesOn } from '../../words/editing/refusals.ts';
import { groundAt } from '../../world/state/terrain.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { type EditContext, orderAt } from '../editing/edit-context.ts';
import { type EditResult, NOTHING, refuse } from '../editing/edit-result.ts';
import { aim } from './aims.ts';

export function takesTilePin(room: World, order: Order, tile: Tile): boolean {
  return CARDS[order.action].pins.includes('tile') && groundAt(room.terrain, tile) !== 'wall';
}

export function placePin(context: EditContext, card: number, tile: Tile): EditResult {
  const order = orderAt(context, card);
  if (!order) return NOTHING;
  const room = blueprint(context.level, context.plan.pieces);
  const onThing = possiblePins(room, order).find((pin) => sameTile(pin, tile));
  if (onThing) return aim(context, card, { pin: onThing });
  if (takesTilePin(room, order, tile))
    return aim(context, card, { pin: { type: 'tile', ...tile } });
  return refuse(pinGoesOn(order.action, pinChoices(room, order)));
}

function pinChoices(room: World, order: Order): Pin['type'][] {
  if (CARDS[order.action].pins.includes('tile')) return ['tile'];
  return [...new Set(possiblePins(room, order).map((pin) => pin.type))];
}
