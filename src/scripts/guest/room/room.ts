import { ROOM_NAME } from '../../protocol.ts';
import { ERR_NO_PATH } from '../../return-codes.ts';
import { host, now } from '../now.ts';
import { StructureController } from '../objects/controller.ts';
import { createFlag } from '../objects/flags.ts';
import type { RoomObject } from '../objects/room-object.ts';
import { deserializePath, findPath, type PathStep, serializePath } from '../paths/route.ts';
import { remark } from '../runtime/absent.ts';
import { isObject, optionsOf } from '../runtime/loose.ts';
import { memoryGroup, memoryOf } from '../runtime/memory.ts';
import { applyFilter } from './filter.ts';
import { FINDERS } from './find.ts';
import { lookAt, lookAtArea, lookForAt, lookForAtArea } from './look.ts';
import { type Place, placeOf, RoomPosition } from './position.ts';
import { placeSite } from './sites.ts';
import { isInRoom, Terrain } from './terrain.ts';
import { RoomVisual } from './visual.ts';

export class Room {
  static serializePath = serializePath;
  static deserializePath = deserializePath;
  static Terrain = Terrain;

  name = ROOM_NAME;
  energyAvailable = now.news.energy;
  energyCapacityAvailable = now.news.energyCapacity;
  visual = new RoomVisual(ROOM_NAME);
  controller: RoomObject | undefined;
  storage: RoomObject | undefined;
  readonly #found = new Map<unknown, readonly unknown[]>();

  get memory(): unknown {
    return memoryOf('rooms', this.name);
  }
  set memory(value: unknown) {
    memoryGroup('rooms')[this.name] = value;
  }

  find(kind: unknown, options?: unknown): unknown[] {
    // A room that a script kept from an earlier tick finds what is there now.
    const cache = now.room.#found;
    let found = cache.get(kind);
    if (!found) {
      found = FINDERS.get(Number(kind))?.() ?? [];
      cache.set(kind, found);
    }
    return applyFilter(found, options);
  }

  findPath(from: Place, to: Place | null, given?: unknown): PathStep[] | string {
    if (!from?.roomName || !to?.roomName)
      throw new TypeError('A path needs a position to start from and one to go to.');
    const options = optionsOf(given);
    const isHere = from.roomName === ROOM_NAME && to.roomName === ROOM_NAME;
    const path = isHere
      ? findPath(from, to, options)
      : remark('A path to another room', 'rooms', '');
    return options.serialize ? path : deserializePath(path);
  }

  findExitTo(): number {
    return remark('Room.findExitTo', 'rooms', ERR_NO_PATH);
  }

  getPositionAt(x: number, y: number): RoomPosition | null {
    return isInRoom(x, y) ? new RoomPosition(x, y, ROOM_NAME) : null;
  }

  getTerrain(): Terrain {
    return new Terrain(ROOM_NAME);
  }

  getEventLog(raw?: unknown): unknown {
    return raw ? host.events() : JSON.parse(host.events());
  }

  lookAt(first: unknown, second?: unknown): object[] {
    const place = placeOf(first, second);
    return place ? lookAt(place.x, place.y) : [];
  }

  lookForAt(kind: unknown, first: unknown, second?: unknown): unknown[] | number {
    const place = placeOf(first, second);
    return place ? lookForAt(kind, place.x, place.y) : [];
  }

  lookAtArea(top: number, left: number, bottom: number, right: number, asList?: unknown): object {
    return lookAtArea([top, left, bottom, right], asList);
  }

  lookForAtArea(
    kind: unknown,
    top: number,
    left: number,
    bottom: number,
    right: number,
    asList?: unknown,
  ): object | number {
    return lookForAtArea(kind, [top, left, bottom, right], asList);
  }

  createFlag(...args: unknown[]): string | number {
    const [name, color, secondaryColor] = afterPlace(args);
    return createFlag(placeOf(args[0], args[1]), name, color, secondaryColor);
  }

  createConstructionSite(...args: unknown[]): number {
    const [type, name] = afterPlace(args);
    const level = this.controller instanceof StructureController ? this.controller.level : 0;
    return placeSite(placeOf(args[0], args[1]), type, name, level);
  }

  toString(): string {
    return `[room ${this.name}]`;
  }

  /** The controller and the storage lead back to the room, so they are left out. */
  toJSON(): object {
    const isKept = (key: string): boolean =>
      !key.startsWith('_') && key !== 'controller' && key !== 'storage';
    return Object.fromEntries(Object.entries(this).filter(([key]) => isKept(key)));
  }
}

function afterPlace(args: readonly unknown[]): unknown[] {
  return args.slice(isObject(args[0]) ? 1 : 2);
}
