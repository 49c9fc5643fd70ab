import type { Level, LevelObject } from '../run/level.ts';
import { CARRY_CAPACITY, countParts } from '../world/body.ts';
import { buildCost, structureCapacity, structureHitsMax } from '../world/buildings.ts';
import { CONTROLLER_PROGRESS } from '../world/controller-levels.ts';
import { SOURCE_CAPACITY } from '../world/create.ts';
import { groundAt, type Terrain } from '../world/terrain.ts';

/** How an object has more energy, hits or progress than it can; false if it has not. */
export function loadProblem(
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
