// What to do to a plan, as an instruction. An `index` counts from 0, and a `card` comes from `cardOf`.

import type { Condition, Design, Order } from '../../orders/order.ts';
import { PIECE_TYPES, type Piece } from '../../run/plan.ts';
import type { Tile } from '../../world/state/tile.ts';
import { type Body, countParts, PARTS } from '../../world/stats/body.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import { describeCondition } from '../cards/conditions.ts';
import { describeTarget } from '../cards/targets.ts';
import { PART_LABELS } from '../labels.ts';
import { type Message, msg, sentences } from '../message.ts';
import { countedFor, indefiniteFor } from '../nouns.ts';
import { describeThingAt, describeTile } from '../things.ts';

/** "Deliver to the nearest spawn" */
function quoteAim(order: Order): Message {
  return msg('“{title} {target}”', {
    title: CARD_WORDS[order.action].title,
    target: describeTarget(order),
  });
}

function quoteCard(order: Order): Message {
  const card = quoteAim(order);
  if (!order.when?.length) return card;
  return msg('{card} (only with {when})', { card, when: quoteConditions(order.when) });
}

function quoteConditions(when: readonly Condition[]): Message[] {
  return when.map((each) => msg('“{condition}”', { condition: describeCondition(each) }));
}

/** "2 Work and 1 Move": the parts that a body has beyond another's. */
function partsBeyond(body: Body, other: Body): Message[] {
  return PARTS.flatMap((part) => {
    const count = countParts(body, part) - countParts(other, part);
    return count > 0 ? [msg('{count} {part}', { count, part: PART_LABELS[part] })] : [];
  });
}

/** `next` is the design that it goes before. */
export function addDesign(design: Design, next: Design | undefined): Message {
  const { name, count, body, orders, when, building } = design;
  return sentences(
    next && !building
      ? msg('Add a design, {name}, before {next}.', { name, next: next.name })
      : msg('Add a design, {name}.', { name }),
    building
      ? null
      : msg('Keep {count} alive, made of {parts}.', { count, parts: partsBeyond(body, []) }),
    orders.length > 0 ? msg('Give it {cards}.', { cards: orders.map(quoteCard) }) : null,
    when && gateSpawning(name, when),
  );
}

export function removeDesign(name: string): Message {
  return msg('Remove the design {name}.', { name });
}

export function moveDesign(name: string, index: number): Message {
  return msg('Move {name} to place {position} among the designs.', { name, position: index + 1 });
}

export function setCount({ name, count: old }: Design, count: number): Message {
  return msg('Keep {count} of {name} alive instead of {old}.', { count, name, old });
}

export function setBody({ name, body: old }: Design, body: Body): Message {
  const [added, removed] = [partsBeyond(body, old), partsBeyond(old, body)];
  if (added.length > 0 && removed.length > 0)
    return msg('In the body of {name}, swap {removed} for {added}.', { name, removed, added });
  if (added.length > 0) return msg('Add {added} to the body of {name}.', { added, name });
  if (removed.length > 0) return msg('Take {removed} off the body of {name}.', { removed, name });
  const parts = body.map((part) => PART_LABELS[part]);
  return msg('Put the parts of {name} in this order: {parts}.', { name, parts });
}

export function addCard(name: string, order: Order, index: number): Message {
  return msg('Add {card} to {name}, as card {position}.', {
    card: quoteCard(order),
    name,
    position: index + 1,
  });
}

export function removeCard(card: Message): Message {
  return msg('Remove {card}.', { card });
}

export function moveCard(card: Message, index: number): Message {
  return index === 0
    ? msg('Move {card} to the top.', { card })
    : msg('Move {card} to place {position}.', { card, position: index + 1 });
}

export function aimCard(card: Message, order: Order): Message {
  return msg('Change {card} to {aimed}.', { card, aimed: quoteAim(order) });
}

export function gateCard(card: Message, when: readonly Condition[]): Message {
  return when.length > 0
    ? msg('Let {card} start only with {when}.', { card, when: quoteConditions(when) })
    : msg('Take the conditions off {card}.', { card });
}

export function gateSpawning(name: string, when: readonly Condition[]): Message {
  return when.length > 0
    ? msg('Spawn {name} only with {when}.', { name, when: quoteConditions(when) })
    : msg('Take the conditions off the spawning of {name}.', { name });
}

function countPieces(pieces: readonly Piece[]): Message[] {
  return PIECE_TYPES.flatMap((type) => {
    const count = pieces.filter((piece) => piece.type === type).length;
    return count > 0 ? [countedFor(type, count)] : [];
  });
}

/** More tiles than these are left to the marks on the map. */
const FEW_TILES = 4;

function nameTiles(pieces: readonly Piece[]): Message[] {
  const named = pieces
    .slice(0, FEW_TILES)
    .map((tile) => msg('({tile})', { tile: describeTile(tile) }));
  const count = pieces.length - FEW_TILES;
  const rest = msg('{count, plural, one {# more marked tile} other {# more marked tiles}}', {
    count,
  });
  return count > 0 ? [...named, rest] : named;
}

export function addPieces(pieces: readonly Piece[]): Message {
  const [only, another] = pieces;
  return only && !another
    ? msg('Put {piece} at {tile}.', { piece: indefiniteFor(only.type), tile: describeTile(only) })
    : msg('Put {pieces} at {tiles}.', { pieces: countPieces(pieces), tiles: nameTiles(pieces) });
}

export function removePieces(pieces: readonly Piece[]): Message {
  const [only, another] = pieces;
  return only && !another
    ? msg('Remove {piece}.', { piece: describeThingAt(only.type, only) })
    : msg('Remove {pieces}, at {tiles}.', {
        pieces: countPieces(pieces),
        tiles: nameTiles(pieces),
      });
}

export function movePiece(piece: Piece, to: Tile): Message {
  return msg('Move {piece} to {tile}.', {
    piece: describeThingAt(piece.type, piece),
    tile: describeTile(to),
  });
}
