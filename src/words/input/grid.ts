// What is wrong with a room's terrain, as clauses.

import type { Message } from '../message.ts';
import { msg } from '../message.ts';
import { quoteText } from './names.ts';

/** What a grid is written in. */
export type GridUnit = 'digit' | 'glyph';

/** A field's path, a line, or the whole input. */
export type GridPlace = Message | string;

/** `field` is the grid's path, if it is in JSON. */
export function describeLine(line: number, field?: string): Message {
  return field === undefined
    ? msg('line {line}', { line })
    : msg('{field}, line {line}', { field, line });
}

/** "49 digits" */
export function describeLength(count: number, unit: GridUnit): Message {
  return unit === 'digit'
    ? msg('{count, plural, one {# digit} other {# digits}}', { count })
    : msg('{count, plural, one {# tile} other {# tiles}}', { count });
}

/** "50 rows of 49 digits" */
export function describeSize(width: number, height: number, unit: GridUnit): Message {
  return msg('{height, plural, one {# row} other {# rows}} of {length}', {
    height,
    length: describeLength(width, unit),
  });
}

export function strayCharacter(
  place: GridPlace,
  column: number,
  character: string,
  unit: GridUnit,
): Message {
  const found = quoteText(character);
  return unit === 'digit'
    ? msg(
        '{place}, column {column} is {found}, but must be 0 (plain), 1 or 3 (wall) or 2 (swamp)',
        { place, column, found },
      )
    : msg('{place}, column {column} is {found}, but must be . (plain), ~ (swamp) or # (wall)', {
        place,
        column,
        found,
      });
}

export function gridEmpty(place: GridPlace): Message {
  return msg('{place} is empty', { place });
}

export function gridNotFull(place: GridPlace, size: Message, side: number): Message {
  return msg('{place} has {size}, but must have {side} of {side}', { place, size, side });
}

export function gridTooSmall(place: GridPlace, size: Message, least: number): Message {
  return msg('{place} has {size}, but must have at least {least} each way', { place, size, least });
}

export function lineNotRoom(place: GridPlace, length: Message, wanted: number): Message {
  return msg('{place} has {length}, but a room in one line has {wanted, number}', {
    place,
    length,
    wanted,
  });
}

export function rowUnlikeOthers(place: GridPlace, length: Message, usual: number): Message {
  return msg('{place} has {length}, but most rows have {usual, number}', { place, length, usual });
}
