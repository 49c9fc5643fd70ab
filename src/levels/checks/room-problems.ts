import type { Level, LevelObject } from '../../run/level.ts';
import { rowRagged } from '../../words/input/level.ts';
import type { ObjectFault, Overload } from '../../words/input/objects.ts';
import { describeObjectFault } from '../../words/input/objects.ts';
import type { Message } from '../../words/message.ts';
import { describeThingAt } from '../../words/things.ts';
import { SOURCE_CAPACITY } from '../../world/state/create.ts';
import { groundAt, isInside, type Terrain, terrainFromRows } from '../../world/state/terrain.ts';
import { STRUCTURE_TYPES } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import { CARRY_CAPACITY, countParts } from '../../world/stats/body.ts';
import { buildCost, structureCapacity, structureHitsMax } from '../../world/stats/buildings.ts';
import { CONTROLLER_PROGRESS } from '../../world/stats/controller-levels.ts';
import { finishedType, isObstacle } from '../objects.ts';
import { type Problem, problem } from './problem.ts';

/** What keeps a level's terrain and objects from making a world. */
export function roomProblems(level: Level): readonly Problem[] {
  const width = level.terrain[0]?.length ?? 0;
  const ragged = level.terrain.flatMap(({ length }, y) =>
    problem(`terrain[${y}]`, length !== width && rowRagged(length, width)),
  );
  if (ragged.length > 0) return ragged;
  return faultyObjects(level).flatMap(({ object, index, fault }) =>
    problem(
      `objects[${index}]`,
      describeObjectFault(describeThingAt(object.type, object), fault),
      object,
    ),
  );
}

/** A problem if no creep can stand on the tile. */
export function tileProblems(
  level: Level,
  tile: Tile,
  field: string,
  describe: (tile: Tile, fault: 'rock' | 'outside') => Message,
): Problem[] {
  const terrain = terrainFromRows(level.terrain);
  const fault = isInside(terrain, tile) ? groundAt(terrain, tile) === 'wall' && 'rock' : 'outside';
  return problem(field, fault && describe(tile, fault), tile);
}

interface FaultyObject {
  readonly object: LevelObject;
  readonly index: number;
  readonly fault: ObjectFault;
}

/** The objects that cannot be where or as they are, on terrain whose rows are sound. */
export function faultyObjects(level: Level): FaultyObject[] {
  const terrain = terrainFromRows(level.terrain);
  const byTile = new Map<string, LevelObject[]>();
  const names = new Set<string>();
  return level.objects.flatMap((object, index) => {
    const place = `${object.x},${object.y}`;
    const others = byTile.get(place) ?? [];
    // No sound tile holds more, and a file with thousands on one must not take thousands squared.
    byTile.set(place, [...others.slice(0, STRUCTURE_TYPES.length), object]);
    const rival = others.find((other) => clashes(other, object));
    const twin = faultOfTwin(object);
    const key = twin && JSON.stringify(twin);
    const isSecond = key !== null && names.has(key);
    if (key) names.add(key);
    const fault: ObjectFault | false =
      groundFault(terrain, object) ||
      (rival && { type: 'clash', rival: rival.type }) ||
      (isSecond && twin) ||
      loadFault(level, terrain, object);
    return fault ? { object, index, fault } : [];
  });
}

/** The fault of a second object like this one; null if there may be many. */
function faultOfTwin(object: LevelObject): ObjectFault | null {
  if (object.type === 'controller') return { type: 'secondController' };
  return 'name' in object && object.name
    ? { type: 'secondName', of: object.type, name: object.name }
    : null;
}

function groundFault(terrain: Terrain, object: LevelObject): ObjectFault | false {
  if (!isInside(terrain, object))
    return { type: 'outside', width: terrain.width, height: terrain.height };
  return !fitsInRock(object) && groundAt(terrain, object) === 'wall' && { type: 'inRock' };
}

export function fitsInRock(object: LevelObject): boolean {
  return ['source', 'controller', 'road'].includes(finishedType(object));
}

/** Whether two objects cannot share a tile. */
export function clashes(a: LevelObject, b: LevelObject): boolean {
  if (a.type === b.type || finishedType(a) === finishedType(b)) return true;
  const needsFloor = (object: LevelObject): boolean =>
    isObstacle(object) || ['container', 'creep'].includes(finishedType(object));
  return (isObstacle(a) || isObstacle(b)) && needsFloor(a) && needsFloor(b);
}

/** How an object has more energy, hits or progress than it can; false if it has not. */
function loadFault(
  { controllerLevel }: Level,
  terrain: Terrain,
  object: LevelObject,
): ObjectFault | false {
  const ground = groundAt(terrain, object);
  switch (object.type) {
    case 'energy':
    case 'flag':
      return false;
    case 'source':
      return over('energy', object.energy, object.capacity ?? SOURCE_CAPACITY);
    case 'creep':
      return over('energy', object.energy, countParts(object.body, 'carry') * CARRY_CAPACITY);
    case 'controller':
      return over('progress', object.progress, (CONTROLLER_PROGRESS[controllerLevel] ?? 1) - 1);
    case 'constructionSite':
      return over('progress', object.progress, buildCost(object.structureType, ground) - 1);
    default:
      return (
        over('energy', object.energy, structureCapacity(object.type, controllerLevel)) ||
        over('hits', object.hits, structureHitsMax(object.type, controllerLevel, ground))
      );
  }
}

function over(
  type: Overload['type'],
  value: number | undefined,
  most: number,
): ObjectFault | false {
  return value !== undefined && value > most && { type, value, most };
}
