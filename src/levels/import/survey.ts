import { describeList } from '../../orders/wording.ts';
import type { Tile } from '../../world/state/tile.ts';
import { BadInput, quote } from '../format/bad-input.ts';

/** What messages call the input. */
export const WHAT = 'The room';

/** Something that a file puts on a tile. It may be of a type that we lack. */
export interface Find extends Tile {
  /** As the file spells it. */
  readonly type: string;
  readonly name?: string;
}

/** What a file says of a room. Most forms say only some of it. */
export interface Survey {
  readonly name?: string;
  /** Rows of `.`, `~` and `#`. */
  readonly terrain?: readonly string[];
  readonly controllerLevel?: number;
  readonly finds?: readonly Find[];
}

/** One way of writing a room as JSON. */
export interface Form {
  /** Whether the data is meant to be of this form, faulty or not. */
  readonly matches: (data: unknown) => boolean;
  /** Throws a `BadInput` that names the place and the cause. */
  readonly read: (data: unknown) => Survey;
}

export function invalid(cause: string): BadInput {
  return new BadInput(`${WHAT} is not valid: ${cause}.`);
}

export function tooManyRooms(count: number, detail: string): BadInput {
  return new BadInput(`There are ${count} rooms here (${detail}). Import one at a time.`);
}

/** The room that a list's entries name, if any does. Throws if they name several. */
export function soleRoom(entries: readonly { readonly room?: string }[]): string | undefined {
  const names = new Map<string, string>();
  for (const { room } of entries) if (room) names.set(room.toUpperCase(), room);
  const rooms = [...names.values()];
  if (rooms.length < 2) return rooms[0];
  throw tooManyRooms(rooms.length, listSome(rooms.map(quote)));
}

const MOST_LISTED = 4;

/** "a, b, c and 9 more" */
export function listSome(items: readonly string[]): string {
  if (items.length <= MOST_LISTED) return describeList(items);
  const shown = items.slice(0, MOST_LISTED - 1);
  return describeList([...shown, `${items.length - shown.length} more`]);
}
