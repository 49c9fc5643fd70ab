import { describeTile, nounFor } from '../../orders/wording.ts';
import type { Level, LevelObject } from '../../run/level.ts';
import { SOURCE_CAPACITY } from '../../world/state/create.ts';
import { groundAt, isInside, type Terrain, terrainFromRows } from '../../world/state/terrain.ts';
import { STRUCTURE_TYPES } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import { CARRY_CAPACITY, countParts } from '../../world/stats/body.ts';
import { buildCost, structureCapacity, structureHitsMax } from '../../world/stats/buildings.ts';
import { CONTROLLER_PROGRESS } from '../../world/stats/controller-levels.ts';
import { quote } from '../format/bad-input.ts';
import { finishedType, isObstacle } from '../objects.ts';
import { type Problem, problem } from './problem.ts';

/** What keeps a level's terrain and objects from making a world. */
export function roomProblems(level: Level): readonly Problem[] {
  const width = level.terrain[0]?.length;
  const ragged = level.terrain.flatMap(({ length }, y) =>
    problem(
      `terrain[${y}]`,
      length !== width && `the row has ${length} tiles, but the first has ${width}`,
    ),
  );
  return ragged.length > 0 ? ragged : objectProblems(level);
}

/** A problem if no creep can stand on the tile. `what` leads up to it: "a raid comes from". */
export function tileProblems(level: Level, tile: Tile, field: string, what: string): Problem[] {
  const terrain = terrainFromRows(level.terrain);
  const fault = isInside(terrain, tile)
    ? groundAt(terrain, tile) === 'wall' && 'rock'
    : 'outside the room';
  return problem(field, fault && `${what} ${describeTile(tile)}, which is ${fault}`, tile);
}

function objectProblems(level: Level): Problem[] {
  const terrain = terrainFromRows(level.terrain);
  const byTile = new Map<string, LevelObject[]>();
  const names = new Set<string>();
  return level.objects.flatMap((object, index) => {
    const place = describeTile(object);
    const others = byTile.get(place) ?? [];
    // No sound tile holds more, and a file with thousands on one must not take thousands squared.
    byTile.set(place, [...others.slice(0, STRUCTURE_TYPES.length), object]);
    const rival = others.find((other) => clashes(other, object));
    const name = uniqueName(object);
    const isSecond = name !== null && names.has(name);
    if (name) names.add(name);
    const fault =
      groundFault(terrain, object) ||
      (rival && `cannot share its tile with the ${nounFor(rival.type)} there`) ||
      (isSecond && `is a second ${name}`) ||
      loadFault(level, terrain, object);
    return problem(
      `objects[${index}]`,
      fault && `the ${nounFor(object.type)} at ${place} ${fault}`,
      object,
    );
  });
}

function uniqueName(object: LevelObject): string | null {
  if (object.type === 'controller') return object.type;
  return 'name' in object && object.name ? `${object.type} named ${quote(object.name)}` : null;
}

function groundFault(terrain: Terrain, object: LevelObject): string | false {
  if (!isInside(terrain, object))
    return `is outside the room of ${terrain.width} by ${terrain.height} tiles`;
  return !fitsInRock(object) && groundAt(terrain, object) === 'wall' && 'is inside rock';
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
): string | false {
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

function over(field: string, value: number | undefined, most: number): string | false {
  return (
    value !== undefined && value > most && `has ${value} ${field}, but can have at most ${most}`
  );
}
