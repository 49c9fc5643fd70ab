import { hasActivePart } from './body.ts';
import type { Refusal } from './refusal.ts';
import { type Creep, isStructure, type Thing } from './things.ts';

export function checkRepair(creep: Creep, target: Thing, inRange: boolean): Refusal | null {
  if (!hasActivePart(creep, 'work')) return 'noWorkPart';
  if (creep.energy === 0) return 'noEnergy';
  if (!isStructure(target) && target.type !== 'controller') return 'wrongTarget';
  return inRange ? null : 'outOfRange';
}
