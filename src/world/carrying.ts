import { structureAt } from './lookup.ts';
import type { Refusal } from './refusal.ts';
import { type Creep, isStore, type Thing } from './things.ts';
import type { World } from './world.ts';

/** An amount of 0 asks for as much as possible. */
export function isAmount(amount: number): boolean {
  return Number.isInteger(amount) && amount >= 0;
}

export function checkTransfer(
  creep: Creep,
  target: Thing,
  inRange: boolean,
  amount: number,
): Refusal | null {
  if (!isAmount(amount)) return 'badAmount';
  if (target.type === 'creep' ? target.diesAt === null : !isStore(target)) return 'wrongTarget';
  if (!('capacity' in target) || target.capacity === 0) return 'wrongTarget';
  if (!inRange) return 'outOfRange';
  if (creep.energy === 0) return 'noEnergy';
  if (target.energy >= target.capacity) return 'targetFull';
  if (amount > creep.energy) return 'notEnoughEnergy';
  return target.energy + amount > target.capacity ? 'targetFull' : null;
}

export function checkWithdraw(
  world: World,
  creep: Creep,
  target: Thing,
  inRange: boolean,
  amount: number,
): Refusal | null {
  if (!isAmount(amount)) return 'badAmount';
  if (target.type !== 'tombstone' && target.type !== 'ruin' && !isStore(target))
    return 'wrongTarget';
  if ('owner' in target && target.owner !== creep.owner) {
    const rampart = structureAt(world.structures, 'rampart', target);
    if (rampart && rampart.owner !== creep.owner && !rampart.isPublic) return 'underRampart';
  }
  if (!inRange) return 'outOfRange';
  if (creep.energy + Math.max(amount, 1) > creep.capacity) return 'creepFull';
  if (target.energy === 0) return 'targetEmpty';
  return amount > target.energy ? 'targetHasTooLittle' : null;
}

export function checkPickup(creep: Creep, target: Thing, inRange: boolean): Refusal | null {
  if (target.type !== 'energy') return 'wrongTarget';
  if (creep.energy >= creep.capacity) return 'creepFull';
  return inRange ? null : 'outOfRange';
}
