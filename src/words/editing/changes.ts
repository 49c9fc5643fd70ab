// What an edit of the plan does, as a clause with no full stop. An `index` counts from 0.

import type { Action, Condition, Order, Test } from '../../orders/order.ts';
import type { PieceType } from '../../run/plan.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { Part } from '../../world/stats/body.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import { describeCondition } from '../cards/conditions.ts';
import { describeTarget } from '../cards/targets.ts';
import { PART_LABELS, PIECE_LABELS, TEST_LABELS } from '../labels.ts';
import type { Message } from '../message.ts';
import { msg } from '../message.ts';
import { countedFor } from '../nouns.ts';
import { describeTile } from '../things.ts';

export const PLAN_REPLACED = msg('The plan is replaced');
export const NUDGE_TAKEN = msg('The plan is changed as the nudge said');
export const SCRIPT_APPLIED = msg('The script is applied');
export const CONDITION_REMOVED = msg('The condition is removed');

export function designAdded(name: string): Message {
  return msg('{name} is added', { name });
}

export function designRemoved(name: string): Message {
  return msg('{name} is removed', { name });
}

export function designRenamed(old: string, name: string): Message {
  return msg('{old} is now {name}', { old, name });
}

export function designMoved(name: string, index: number): Message {
  return msg('{name} is design {position}', { name, position: index + 1 });
}

export function countChanged(name: string, count: number): Message {
  return msg('{name}: keep {count} alive', { name, count });
}

export function partPlaced(part: Part, index: number): Message {
  return msg('{part} is part {position} of the body', {
    part: PART_LABELS[part],
    position: index + 1,
  });
}

export function partRemoved(part: Part): Message {
  return msg('{part} is removed from the body', { part: PART_LABELS[part] });
}

export function cardPlaced(action: Action, index: number): Message {
  return msg('{card} is card {position}', { card: CARD_WORDS[action].title, position: index + 1 });
}

export function cardGiven(action: Action, index: number, design: string): Message {
  return msg('{card} is card {position} of {design}', {
    card: CARD_WORDS[action].title,
    position: index + 1,
    design,
  });
}

export function cardRemoved(action: Action): Message {
  return msg('{card} is removed from the orders', { card: CARD_WORDS[action].title });
}

export function cardAimed(order: Order, index: number): Message {
  return msg('Card {position} is {card} {target}', {
    position: index + 1,
    card: CARD_WORDS[order.action].title,
    target: describeTarget(order),
  });
}

export function conditionSet(condition: Condition): Message {
  return msg('The condition is {condition}', { condition: describeCondition(condition) });
}

/** With no card, the condition is on the design. */
export function conditionPlaced(test: Test, index: number | null): Message {
  const label = TEST_LABELS[test];
  return index === null
    ? msg('Spawning has a {label} condition', { label })
    : msg('Card {position} has a {label} condition', { position: index + 1, label });
}

export function placedAt(label: Message, tile: Tile): Message {
  return msg('{label} is at {tile}', { label, tile: describeTile(tile) });
}

/** For two or more. */
export function piecesLaid(type: PieceType, count: number): Message {
  return msg('{pieces} are laid', { pieces: countedFor(type, count) });
}

export function pieceRemoved(type: PieceType): Message {
  return msg('{piece} is removed from the map', { piece: PIECE_LABELS[type] });
}

export function piecesErased(count: number): Message {
  return msg('{count, plural, one {# piece is erased} other {# pieces are erased}}', { count });
}
