import { host } from '../now.ts';
import { RoomObject } from '../objects/room-object.ts';
import { Store } from '../objects/store.ts';
import { Room } from '../room/room.ts';
import { isObject } from './loose.ts';

const BARE = /\[object (Object|Map|Set)\]/;

function log(...values: unknown[]): void {
  host.log(values.map(textOf).join(' '));
}

export const CONSOLE = { log, logUnsafe: log, info: log, warn: log, error: log, debug: log };

/** Data shows as JSON, which tells more than `[object Object]`. */
function textOf(value: unknown): string {
  try {
    const text = String(value);
    const tellsLittle = (Array.isArray(value) || text.startsWith('[object ')) && BARE.test(text);
    const isData = value instanceof Store || (tellsLittle && isObject(value));
    return isData ? JSON.stringify(value, briefly) : text;
  } catch {
    return '[object Object]';
  }
}

/** A game object shows by its name alone. `value` is what its `toJSON` gave, so the holder is asked. */
function briefly(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const given = this[key];
  if (given instanceof RoomObject || given instanceof Room) return String(given);
  return value instanceof Map || value instanceof Set ? [...value] : value;
}
