import { inputInvalid } from '../../words/input/fields.ts';
import { quoteText, THE_ROOM } from '../../words/input/names.ts';
import { listSome, severalRooms } from '../../words/input/room.ts';
import type { Message, Slot } from '../../words/message.ts';
import type { Tile } from '../../world/state/tile.ts';
import { BadInput } from '../format/bad-input.ts';

/** Something that a file puts on a tile. It may be of a type that we lack. */
export interface Find extends Tile {
  /** As the file spells it. */
  readonly type: string;
  readonly name?: string;
}

/** What a file says of a room. Most forms say only some of it. */
export interface RoomContents {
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
  readonly read: (data: unknown) => RoomContents;
}

export function invalid(cause: Message): BadInput {
  return new BadInput(inputInvalid(THE_ROOM, cause));
}

export function tooManyRooms(count: number, detail: Slot): BadInput {
  return new BadInput(severalRooms(count, detail));
}

/** The room that a list's entries name, if any does. Throws if they name several. */
export function soleRoom(entries: readonly { readonly room?: string }[]): string | undefined {
  const names = new Map<string, string>();
  for (const { room } of entries) if (room) names.set(room.toUpperCase(), room);
  const rooms = [...names.values()];
  if (rooms.length < 2) return rooms[0];
  throw tooManyRooms(rooms.length, listSome(rooms.map(quoteText)));
}
