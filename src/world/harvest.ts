import { hasActivePart } from './body.ts';
import type { Refusal } from './refusal.ts';
import type { Creep, Thing } from './things.ts';
import type { World } from './world.ts';

export function checkHarvest(
  world: World,
  creep: Creep,
  target: Thing,
  inRange: boolean,
): Refusal | null {
  if (!hasActivePart(creep, 'work')) return 'noWorkPart';
  if (target.type !== 'source') return 'wrongTarget';
  if (target.energy === 0) return 'targetEmpty';
  if (!inRange) return 'outOfRange';
  return creep.owner === 'foe' && world.controller?.level ? 'notYourRoom' : null;
}
