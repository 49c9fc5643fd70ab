import { nounFor } from '../orders/wording.ts';
import type { Level, LevelObject } from '../run/level.ts';
import { CARRY_CAPACITY, countParts } from '../world/body.ts';
import { buildCost, isSolid, structureCapacity, structureHitsMax } from '../world/buildings.ts';
import { CONTROLLER_PROGRESS } from '../world/controller-levels.ts';
import { SOURCE_CAPACITY } from '../world/create.ts';
import { groundAt, isInside, type Terrain, terrainFromRows } from '../world/terrain.ts';
import { STRUCTURE_TYPES } from '../world/things.ts';
import { quote } from './bad-input.ts';
import { finishedType, type Problem, problem } from './problem.ts';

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

function objectProblems(level: Level): Problem[] {
  const terrain = terrainFromRows(level.terrain);
  const byTile = new Map<string, LevelObject[]>();
  const names = new Set<string>();
  return level.objects.flatMap((object, index) => {
    const place = `${object.x}, ${object.y}`;
    const others = byTile.get(place) ?? [];
    byTile.set(place, [...others.slice(0, STRUCTURE_TYPES.length), object]);
    const rival = others.find((other) => clashes(other, object));
    const name = uniqueName(object);
    const isSecond = name !== null && names.has(name);
    if (name) names.add(name);
    const fault =
      groundProblem(terrain, object) ||
      (rival && `cannot share its tile with the ${nounFor(rival.type)} there`) ||
      (isSecond && `is a second ${name}`) ||
      loadProblem(level, terrain, object);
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

function groundProblem(terrain: Terrain, object: LevelObject): string | false {
  if (!isInside(terrain, object))
    return `is outside the room of ${terrain.width} by ${terrain.height} tiles`;
  return !fitsInRock(object) && groundAt(terrain, object) === 'wall' && 'is inside rock';
}

export function fitsInRock(object: LevelObject): boolean {
  return ['source', 'controller', 'road'].includes(finishedType(object));
}

export function clashes(a: LevelObject, b: LevelObject): boolean {
  const [first, second] = [finishedType(a), finishedType(b)];
  if (a.type === b.type || first === second) return true;
  const isWalkable = (type: string): boolean => type === 'container' || type === 'creep';
  const blocks = (type: string): boolean =>
    type === 'source' ||
    type === 'controller' ||
    STRUCTURE_TYPES.some((each) => each === type && isSolid(each));
  return (
    (blocks(first) && (blocks(second) || isWalkable(second))) ||
    (blocks(second) && isWalkable(first))
  );
}

/** How an object has more energy, hits or progress than it can; false if it has not. */
function loadProblem(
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
