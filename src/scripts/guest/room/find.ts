import { isStructure, type Thing } from '../../../world/state/things.ts';
import { ROOM_NAME, SIZE } from '../../protocol.ts';
import { FIND } from '../constants/senses.ts';
import { type GuestEntry, now } from '../now.ts';
import { standingFlags } from '../objects/flags.ts';
import type { RoomObject } from '../objects/room-object.ts';
import { ownerOf } from '../objects/structure.ts';
import { isCreep, select, type ThingFilter } from '../runtime/entries.ts';
import { RoomPosition } from './position.ts';
import { groundAt } from './terrain.ts';

type Finder = () => readonly unknown[];

const ofType =
  (type: Thing['type']): ThingFilter =>
  (thing) =>
    thing.type === type;
const isBuilt: ThingFilter = (thing) => isStructure(thing) || thing.type === 'controller';
const isSite = ofType('constructionSite');
const isSpawn = ofType('spawn');
const isSource = ofType('source');
const isMine: ThingFilter = (thing) => ownerOf(thing) === now.owner;
const isHostile: ThingFilter = (thing) => ownerOf(thing) !== undefined && !isMine(thing);
const both =
  (first: ThingFilter, second: ThingFilter): ThingFilter =>
  (thing) =>
    first(thing) && second(thing);

const isOwnBuilding = both(isBuilt, (thing) => thing.type === 'controller' || isMine(thing));
const isOthersBuilding = both(isBuilt, (thing) => !isOwnBuilding(thing));

export const MINE = {
  creeps: both(isCreep, isMine),
  spawns: both(isSpawn, isMine),
  sites: both(isSite, isMine),
};

const all =
  (test: ThingFilter): Finder =>
  () =>
    select(test).map(now.objectOf);

/** For a test whose answer can change while the thing lasts. */
function some(test: ThingFilter, passesNow: ThingFilter): () => RoomObject[] {
  const passes = ({ thing }: GuestEntry): boolean => passesNow(thing);
  return () => select(test).filter(passes).map(now.objectOf);
}

const isOwnable: ThingFilter = (thing) =>
  isBuilt(thing) && (thing.type === 'controller' || 'owner' in thing);
export const myStructures = some(isOwnable, isMine);

function exits(side: number): RoomPosition[] {
  const last = SIZE - 1;
  const found: RoomPosition[] = [];
  for (let along = 0; along < SIZE; along++) {
    const x = side === FIND.EXIT_LEFT ? 0 : side === FIND.EXIT_RIGHT ? last : along;
    const y = side === FIND.EXIT_TOP ? 0 : side === FIND.EXIT_BOTTOM ? last : along;
    if (groundAt(x, y) !== 'wall') found.push(new RoomPosition(x, y, ROOM_NAME));
  }
  return found;
}

const SIDES = [FIND.EXIT_TOP, FIND.EXIT_BOTTOM, FIND.EXIT_RIGHT, FIND.EXIT_LEFT];

/** Minerals, deposits, nukes and power creeps have no finder, so a script finds none. */
export const FINDERS = new Map<unknown, Finder>([
  ...SIDES.map((side): [number, Finder] => [side, () => exits(side)]),
  [FIND.EXIT, () => SIDES.flatMap(exits)],
  [FIND.CREEPS, all(isCreep)],
  [FIND.MY_CREEPS, all(MINE.creeps)],
  [FIND.HOSTILE_CREEPS, all(both(isCreep, isHostile))],
  [FIND.SOURCES, all(isSource)],
  [FIND.SOURCES_ACTIVE, some(isSource, (thing) => 'energy' in thing && thing.energy > 0)],
  [FIND.DROPPED_RESOURCES, all(ofType('energy'))],
  // Scripts that take the first match expect containers and roads before their own buildings.
  [
    FIND.STRUCTURES,
    () => [...select(isOthersBuilding), ...select(isOwnBuilding)].map(now.objectOf),
  ],
  [FIND.MY_STRUCTURES, myStructures],
  [FIND.HOSTILE_STRUCTURES, some(isOwnable, isHostile)],
  [FIND.FLAGS, standingFlags],
  [FIND.CONSTRUCTION_SITES, all(isSite)],
  [FIND.MY_CONSTRUCTION_SITES, all(MINE.sites)],
  [FIND.HOSTILE_CONSTRUCTION_SITES, all(both(isSite, isHostile))],
  [FIND.MY_SPAWNS, all(MINE.spawns)],
  [FIND.HOSTILE_SPAWNS, all(both(isSpawn, isHostile))],
  [FIND.TOMBSTONES, all(ofType('tombstone'))],
  [FIND.RUINS, all(ofType('ruin'))],
]);
