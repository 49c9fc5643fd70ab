import { hasActivePart } from './body.ts';
import type { Refusal } from './refusal.ts';
import { type Creep, isStructure, type Thing } from './things.ts';

export function checkDismantle(creep: Creep, target: Thing, inRange: boolean): Refusal | null {
  if (!hasActivePart(creep, 'work')) return 'noWorkPart';
  if (!isStructure(target)) return 'wrongTarget';
  return inRange ? null : 'outOfRange';
}
