import type { Level } from '../../run/level.ts';
import type { PieceType } from '../../run/plan.ts';
import { structureLimit } from '../../world/stats/buildings.ts';
import { countBuildings } from '../objects.ts';

/** How many ready-built pieces of a type would work beside the room's own buildings and sites. */
export function kitRoom(
  { objects, controllerLevel }: Pick<Level, 'objects' | 'controllerLevel'>,
  type: PieceType,
): number {
  if (type === 'flag') return Number.POSITIVE_INFINITY;
  return Math.max(0, structureLimit(type, controllerLevel) - countBuildings(objects, type));
}
