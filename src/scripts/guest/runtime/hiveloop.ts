import { CALLS } from '../../cards/calls.ts';
import { host } from '../now.ts';
import { Flag } from '../objects/flags.ts';
import { RoomObject, refOf, THING } from '../objects/room-object.ts';
import { RoomPosition } from '../room/position.ts';
import { type Fields, isObject } from './loose.ts';

/** What `require('hiveloop')` gives. The host checks the arguments and does the work. */
export const HIVELOOP: Fields = {
  ...Object.fromEntries(
    Object.entries(CALLS).map(([action, { name, aim }]) => [
      name,
      (holder: unknown, options: unknown = {}): boolean => {
        if (!isOptions(options))
          fail(name, `its second argument must be options, such as { ${aim}: … }`);
        const answer = host.card(action, refOf(holder), JSON.stringify(plain(name, options)));
        return typeof answer === 'string' ? fail(name, answer) : answer === 1;
      },
    ]),
  ),
  spawn(designs: unknown): void {
    const list = Array.isArray(designs)
      ? designs.map((each) => (isOptions(each) ? plain('spawn', each) : null))
      : null;
    const fault = host.spawn(JSON.stringify(list));
    if (fault) fail('spawn', fault);
  },
  designOf(creep: unknown): unknown {
    const thing: unknown = creep instanceof RoomObject && creep[THING];
    return isObject(thing) && thing.type === 'creep'
      ? thing.design
      : fail('designOf', 'its argument must be a creep');
  },
};

function fail(name: string, fault: string): never {
  throw new TypeError(`hiveloop.${name}: ${fault}.`);
}

function isOptions(value: unknown): value is Fields {
  const isOther =
    Array.isArray(value) || value instanceof RoomObject || value instanceof RoomPosition;
  return isObject(value) && !isOther;
}

/** A field that is there but undefined is a slip, which JSON would hide. */
function plain(name: string, options: Fields): Fields {
  const fields: Fields = {};
  for (const [key, value] of Object.entries(options)) {
    if (typeof value === 'function') fail(name, `${key} is a function, but must be a value`);
    fields[key] = key === 'when' ? Boolean(value) : (pinOf(key, value) ?? null);
  }
  return fields;
}

/** A game object becomes a type and a tile, as the pin of a card is. */
function pinOf(key: string, value: unknown): unknown {
  if (value instanceof Flag && key === 'near') return value.name;
  if (value instanceof Flag) return pinOf(key, value.pos);
  if (value instanceof RoomPosition) return { x: value.x, y: value.y };
  const thing: unknown = value instanceof RoomObject && value[THING];
  if (!isObject(thing)) return value;
  const { type, structureType, x, y } = thing;
  // A pile comes and goes, so its pin is its tile.
  if (type === 'energy' || type === 'tombstone' || type === 'ruin') return { x, y };
  return { type: structureType ?? type, x, y };
}
