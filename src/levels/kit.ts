import type { Level } from '../run/level.ts';
import type { PieceType } from '../run/plan.ts';
import { structureLimit } from '../world/buildings.ts';

/** How many ready-built pieces of a type would work beside those that stand in the room. */
export function kitRoom(
  { objects, controllerLevel }: Pick<Level, 'objects' | 'controllerLevel'>,
  type: PieceType,
): number {
  if (type === 'flag') return Number.POSITIVE_INFINITY;
  const standing = objects.filter(
    (object) => object.type === type && !('owner' in object && object.owner),
  );
  return Math.max(0, structureLimit(type, controllerLevel) - standing.length);
}
