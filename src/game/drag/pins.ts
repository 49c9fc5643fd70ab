import { PIECE_LABELS } from '../../levels/labels.ts';
import { blueprint } from '../../levels/offer/placement.ts';
import { CARDS } from '../../orders/cards.ts';
import type { Order, Pin } from '../../orders/order.ts';
import { allThings } from '../../world/state/lookup.ts';
import { groundAt } from '../../world/state/terrain.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { type EditContext, orderAt } from '../editing/edit-context.ts';
import { type EditResult, NOTHING, refuse } from '../editing/edit-result.ts';
import { aim } from './aims.ts';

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
  return refuse(`The pin of ${CARDS[order.action].title} goes on ${pinChoices(room, order)}.`);
}

function pinChoices(room: World, order: Order): string {
  if (CARDS[order.action].pins.includes('tile')) return 'open ground';
  const types = [...new Set(possiblePins(room, order).map((pin) => pin.type))];
  const nouns = types.map((type) =>
    type === 'constructedWall' ? PIECE_LABELS[type].toLowerCase() : type,
  );
  const article = /^[aeiou]/.test(nouns[0] ?? '') ? 'an' : 'a';
  return nouns.length > 0
    ? `${article} ${nouns.join(' or ')}`
    : 'its target, once the room has one';
}
