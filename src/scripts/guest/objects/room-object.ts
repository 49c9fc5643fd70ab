import type { Thing } from '../../../world/state/things.ts';
import type { Tile } from '../../../world/state/tile.ts';
import { type Ref, ROOM_NAME } from '../../protocol.ts';
import { now } from '../now.ts';
import { RoomPosition } from '../room/position.ts';
import type { Room } from '../room/room.ts';
import { entries } from '../runtime/entries.ts';
import type { Fields } from '../runtime/loose.ts';

// Symbols, since scripts never stumble on them, and private fields fail under `Object.create(creep)`.
/** The data behind a game object. */
export const THING = Symbol('thing');
export const STORE = Symbol('store');
const POS = Symbol('pos');

/** Game objects are made when a script first asks for them, and afresh in each tick. */
export class RoomObject<T extends Tile = Tile> {
  declare readonly [THING]: T;
  room: Room = now.room;
  id: Ref | undefined;
  declare [POS]?: RoomPosition;

  /** A script may pass an id alone, as in `new Creep(id)`. */
  constructor(id: Ref | undefined, thing: T) {
    this.id = id;
    this[THING] = thing ?? thingWithId(id);
  }

  get pos(): RoomPosition {
    this[POS] ??= new RoomPosition(this[THING].x, this[THING].y, ROOM_NAME);
    return this[POS];
  }

  set pos(pos: RoomPosition) {
    this[POS] = pos;
  }

  /** Every field, own or inherited, but those that a script has marked as private with `_`. */
  toJSON(): object {
    const fields: Fields = {};
    for (const key in this) if (!key.startsWith('_')) fields[key] = this[key];
    return fields;
  }
}

function thingWithId(id: Ref | undefined): Thing {
  const entry = entries.get(id ?? '');
  if (!entry) throw new Error(`Could not find an object with ID ${id}`);
  return entry.thing;
}

/** How the host knows an object. Empty for anything else. */
export function refOf(target: unknown): Ref {
  return target instanceof RoomObject && typeof target.id === 'string' ? target.id : '';
}
