import { directionTo, type Tile } from '../../../world/state/tile.ts';
import { ROOM_NAME, SIZE } from '../../protocol.ts';
import { ERR_INVALID_TARGET } from '../../return-codes.ts';
import { now } from '../now.ts';
import { type PathStep, searchRoom } from '../paths/route.ts';
import { refuse, remark } from '../runtime/absent.ts';
import { isObject, optionsOf } from '../runtime/loose.ts';
import { applyFilter } from './filter.ts';
import { roomTile } from './room-names.ts';

export class RoomPosition {
  x: number;
  y: number;
  roomName: string;

  constructor(x: unknown, y: unknown, roomName: unknown) {
    const column = typeof x === 'number' ? x : Number(x);
    const row = typeof y === 'number' ? y : Number(y);
    const isOutside = column < 0 || column >= SIZE || row < 0 || row >= SIZE;
    if (isOutside || (roomName !== ROOM_NAME && !roomTile(roomName)))
      throw new Error(`Invalid arguments in RoomPosition constructor: ${x}, ${y}, ${roomName}`);
    this.x = column | 0;
    this.y = row | 0;
    this.roomName = roomName === ROOM_NAME ? roomName : String(roomName);
  }

  toString(): string {
    return `[room ${this.roomName} pos ${this.x},${this.y}]`;
  }

  toJSON(): object {
    return { ...this };
  }

  getRangeTo(first: unknown, second?: unknown): number {
    const place = placeOf(first, second, this.roomName);
    return place ? rangeTo(this, place) : Number.NaN;
  }

  inRangeTo(first: unknown, second: unknown, third?: unknown): boolean {
    if (third !== undefined)
      return rangeTo(this, placeAt(first, second, this.roomName)) <= Number(third);
    return isWithin(this, first, Number(second));
  }

  isNearTo(first: unknown, second?: unknown): boolean {
    const place = placeOf(first, second, this.roomName);
    return place !== null && rangeTo(this, place) <= 1;
  }

  isEqualTo(first: unknown, second?: unknown): boolean {
    const place = placeOf(first, second, this.roomName);
    return (
      place !== null && place.x === this.x && place.y === this.y && place.roomName === this.roomName
    );
  }

  getDirectionTo(first: unknown, second?: unknown): number | undefined {
    const place = placeOf(first, second, this.roomName);
    if (!place) return undefined;
    let dx = place.x - this.x;
    let dy = place.y - this.y;
    if (place.roomName !== this.roomName) {
      const [here, there] = [roomTile(this.roomName), roomTile(place.roomName)];
      dx += here && there ? (there.x - here.x) * SIZE : 0;
      dy += here && there ? (there.y - here.y) * SIZE : 0;
    }
    // A heading within about 27 degrees of an axis counts as along it.
    const x = Math.abs(dy) > 2 * Math.abs(dx) ? 0 : dx;
    const y = Math.abs(dx) > 2 * Math.abs(dy) ? 0 : dy;
    return directionTo(ORIGIN, { x, y }) ?? undefined;
  }

  findPathTo(first: unknown, second?: unknown, third?: unknown): PathStep[] | string {
    const options = isObject(first) ? second : third;
    return now.room.findPath(this, placeOf(first, second, this.roomName), options);
  }

  findInRange(among: unknown, range: unknown, options?: unknown): unknown[] {
    const most = Number(range);
    return candidates(this, among, options).filter((each) => isWithin(this, each, most));
  }

  findClosestByRange(among: unknown, options?: unknown): unknown {
    let closest: unknown = null;
    let least = Number.POSITIVE_INFINITY;
    for (const each of candidates(this, among, options)) {
      const range = distance(this, each);
      if (range >= least) continue;
      closest = each;
      least = range;
    }
    return closest;
  }

  /** The search ends beside a target. Of several that are beside its end, the last is chosen. */
  findClosestByPath(among: unknown, options?: unknown): unknown {
    const given = optionsOf(options);
    // A filter makes a list of an index such as `Game.spawns`.
    const list = given.filter && isObject(among) ? Object.values(among) : among;
    const targets = candidates(this, list, options);
    const range = Math.max(1, Number(given.range) || 0);
    let goals = '';
    let beside: unknown = null;
    for (const target of targets) {
      const place = positionOf(target);
      if (place?.roomName !== this.roomName) continue;
      const steps = rangeTo(this, place);
      if (steps === 0) return target;
      if (steps <= range) beside = target;
      goals += `${place.x},${place.y},${range},`;
    }
    if (beside || !goals) return beside;
    const { end } = searchRoom(this, goals, given);
    const last = placeAt(end.x, end.y, this.roomName);
    return targets.findLast((target) => distance(last, target) <= range) ?? null;
  }

  look(): unknown {
    return isHere(this) ? now.room.lookAt(this) : [];
  }

  lookFor(type: unknown): unknown {
    return isHere(this) ? now.room.lookForAt(type, this) : [];
  }

  createFlag(name?: unknown, color?: unknown, secondaryColor?: unknown): string | number {
    return now.room.createFlag(this, name, color, secondaryColor);
  }

  createConstructionSite(type: unknown, name?: unknown): number {
    if (this.roomName !== ROOM_NAME)
      return refuse('Building in another room', 'rooms', ERR_INVALID_TARGET);
    return now.room.createConstructionSite(this, type, name);
  }
}

export interface Place extends Tile {
  readonly roomName: string;
}

const ORIGIN: Tile = { x: 0, y: 0 };

function placeAt(x: unknown, y: unknown, roomName: string): Place {
  return { x: Number(x), y: Number(y), roomName };
}

function positionOf(target: unknown): RoomPosition | null {
  if (target instanceof RoomPosition) return target;
  const pos = isObject(target) && target.pos;
  return pos instanceof RoomPosition ? pos : null;
}

/** Reads the two ways to name a place: `(x, y)`, or a position or anything that has one. */
export function placeOf(first: unknown, second: unknown, roomName = ROOM_NAME): Place | null {
  if (typeof first === 'object' || second === undefined) return positionOf(first);
  return placeAt(first, second, roomName);
}

function rangeTo(from: Place, to: Place): number {
  if (from.roomName !== to.roomName) return Number.POSITIVE_INFINITY;
  return Math.max(Math.abs(from.x - to.x), Math.abs(from.y - to.y));
}

function distance(from: Place, target: unknown): number {
  const place = positionOf(target);
  return place ? rangeTo(from, place) : Number.POSITIVE_INFINITY;
}

/** Goes by the target's fields, so a position from `Memory` will do. */
function isWithin(from: Place, target: unknown, range: number): boolean {
  const place = isObject(target) && (target.pos ?? target);
  if (!isObject(place) || place.roomName !== from.roomName) return false;
  return Math.abs(from.x - Number(place.x)) <= range && Math.abs(from.y - Number(place.y)) <= range;
}

function isHere({ roomName }: Place): boolean {
  return roomName === ROOM_NAME || remark('Looking into another room', 'rooms', false);
}

function candidates(from: Place, among: unknown, options: unknown): unknown[] {
  if (typeof among === 'number') return isHere(from) ? now.room.find(among, options) : [];
  return Array.isArray(among) ? applyFilter(among, options) : [];
}
