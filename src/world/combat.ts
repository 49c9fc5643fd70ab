import { hasActivePart } from './body.ts';
import type { Refusal } from './refusal.ts';
import { type Creep, isStructure, type Thing } from './things.ts';

export function checkAttack(creep: Creep, target: Thing, inRange: boolean): Refusal | null {
  return hasActivePart(creep, 'attack') ? checkVictim(target, inRange) : 'noAttackPart';
}

export function checkRangedAttack(creep: Creep, target: Thing, inRange: boolean): Refusal | null {
  return hasActivePart(creep, 'ranged_attack')
    ? checkVictim(target, inRange)
    : 'noRangedAttackPart';
}

function checkVictim(target: Thing, inRange: boolean): Refusal | null {
  if (target.type !== 'creep' && target.type !== 'controller' && !isStructure(target))
    return 'wrongTarget';
  return inRange ? null : 'outOfRange';
}

export function checkHeal(creep: Creep, target: Thing, inRange: boolean): Refusal | null {
  if (!hasActivePart(creep, 'heal')) return 'noHealPart';
  if (target.type !== 'creep') return 'wrongTarget';
  return inRange ? null : 'outOfRange';
}
