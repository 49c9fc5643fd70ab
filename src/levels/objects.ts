import type { LevelObject } from '../run/level.ts';
import { isFoe } from '../run/setup/room.ts';
import { STRUCTURE_TYPES, type StructureType } from '../world/state/things.ts';
import { isSolid } from '../world/stats/buildings.ts';

type ObjectType = LevelObject['type'];

/** A site counts as what it will become. */
export function finishedType(object: LevelObject): ObjectType {
  return object.type === 'constructionSite' ? object.structureType : object.type;
}

export function isStructureType(type: ObjectType): type is StructureType {
  return STRUCTURE_TYPES.some((each) => each === type);
}

/** Nobody builds one, and nobody can break it. */
export function isLandmark({ type }: LevelObject): boolean {
  return type === 'source' || type === 'controller';
}

/** Whether it keeps every creep off its tile, or will once it is built. */
export function isObstacle(object: LevelObject): boolean {
  const type = finishedType(object);
  return isLandmark(object) || (isStructureType(type) && isSolid(type));
}

/** The player's buildings of a type. Sites count, as they do towards the controller's limit. */
export function countBuildings(objects: readonly LevelObject[], type: StructureType): number {
  return objects.filter((object) => finishedType(object) === type && !isFoe(object)).length;
}
