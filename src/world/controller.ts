import { hasActivePart } from './body.ts';
import type { Refusal } from './refusal.ts';
import type { Creep, Thing } from './things.ts';

export function checkUpgrade(creep: Creep, target: Thing, inRange: boolean): Refusal | null {
  if (!hasActivePart(creep, 'work')) return 'noWorkPart';
  if (creep.energy === 0) return 'noEnergy';
  if (target.type !== 'controller') return 'wrongTarget';
  if (!inRange) return 'outOfRange';
  return creep.owner === 'me' && target.level > 0 ? null : 'notYourRoom';
}
