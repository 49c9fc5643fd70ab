// Why a room cannot be imported.

import type { Terrain } from '../../world/state/terrain.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { Message, Slot } from '../message.ts';
import { msg } from '../message.ts';
import type { Noun } from '../nouns.ts';
import { describeThingAt, describeTile } from '../things.ts';
import { describeValue, quoteText } from './names.ts';

export const NO_ROOM_FIELDS = msg(
  'The room has no "terrain", "objects", "buildings" or "structures" field.',
);
export const PLAN_NOT_ROOM = msg('This is a plan, not a room.');
export const BACKUP_NOT_ROOM = msg('This is a backup, not a room.');

export function neitherTerrainNorJson(text: string): Message {
  return msg('The room is neither terrain nor JSON: it begins {start}.', {
    start: quoteText(text),
  });
}

/** `error` is the reply's field of that name, if it has one. */
export function errorReply(error: unknown): Message {
  const cause = error ? describeValue(error) : msg('"ok" is 0');
  return msg('This is an error reply from the server, not a room: {cause}.', { cause });
}

export function severalRooms(count: number, detail: Slot): Message {
  return msg('There are {count} rooms here ({detail}). Import one at a time.', { count, detail });
}

export const LIST_ENTRIES = msg('the entries of the list');
export const TERRAIN_ENTRIES = msg('the entries of terrain');

const MOST_LISTED = 4;

/** For a slot that reads "a, b, c and 9 more". */
export function listSome(items: readonly (string | Message)[]): Slot {
  if (items.length <= MOST_LISTED) return items;
  const shown = items.slice(0, MOST_LISTED - 1);
  return [...shown, msg('{count} more', { count: items.length - shown.length })];
}

// The rest are clauses.

export function outsideRoom(type: Noun, tile: Tile, { width, height }: Terrain): Message {
  return msg('{thing} is outside its {width} by {height} tiles', {
    thing: describeThingAt(type, tile),
    width,
    height,
  });
}

export function twoControllers(first: Tile, second: Tile): Message {
  return msg('it has two controllers, at ({first}) and ({second})', {
    first: describeTile(first),
    second: describeTile(second),
  });
}
