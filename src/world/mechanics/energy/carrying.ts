import type { Actor } from '../../draft/actor.ts';
import { actorNow, type Draft, structureNow } from '../../draft/draft.ts';
import { current, edit } from '../../draft/draft-list.ts';
import { recordFlow } from '../../draft/record.ts';
import type { Refusal } from '../../intents/refusal.ts';
import { blocks } from '../../state/footing.ts';
import { findAt } from '../../state/lookup.ts';
import { type Creep, isRemains, isStore, type Rampart, type Thing } from '../../state/things.ts';
import type { Tile } from '../../state/tile.ts';
import type { World } from '../../state/world.ts';
import { putDown } from './piles.ts';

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
  if (target.type !== 'creep' && !isStore(target)) return 'wrongTarget';
  if (target.capacity === 0 || (target.type === 'creep' && target.diesAt === null))
    return 'wrongTarget';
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
  const isTheirs = isStore(target) && target.type !== 'container' && target.owner !== creep.owner;
  if (isTheirs && keepsOut(findAt(world.structures, 'rampart', target), creep))
    return 'underRampart';
  if (!inRange) return 'outOfRange';
  if (creep.energy + Math.max(amount, 1) > creep.capacity) return 'creepFull';
  if (target.energy === 0) return 'targetEmpty';
  return amount > target.energy ? 'targetHasTooLittle' : null;
}

/** The other side's rampart guards all that lies under it, though only an owned store is refused. */
function keepsOut(rampart: Rampart | undefined, taker: Creep): boolean {
  return rampart !== undefined && blocks(rampart, taker.owner);
}

export function checkPickup(creep: Creep, target: Thing, inRange: boolean): Refusal | null {
  if (target.type !== 'energy') return 'wrongTarget';
  if (creep.energy >= creep.capacity) return 'creepFull';
  return inRange ? null : 'outOfRange';
}

export function checkDrop(creep: Creep, amount: number): Refusal | null {
  if (!isAmount(amount)) return 'badAmount';
  if (creep.energy === 0) return 'noEnergy';
  return amount > creep.energy ? 'notEnoughEnergy' : null;
}

// "As much as possible" is worked out from the start of the tick. Earlier turns can only lessen it.

export function transfer(draft: Draft, actor: Actor, target: Thing, amount: number): void {
  if (!('capacity' in target)) return;
  const receiver = isStore(target) ? current(draft.structures, target) : actorNow(draft, target);
  if (!receiver) return;
  const asked = amount || Math.min(actor.before.energy, target.capacity - target.energy);
  const energy = Math.min(asked, actor.energy, receiver.capacity - receiver.energy);
  if (energy <= 0) return;
  actor.energy -= energy;
  (receiver.type === 'creep' ? receiver : edit(draft.structures, receiver)).energy += energy;
  recordFlow(draft, 'transfer', actor, target, energy);
}

export function withdraw(draft: Draft, actor: Actor, target: Thing, amount: number): void {
  if (!isStore(target) && !isRemains(target)) return;
  const giver = isStore(target)
    ? current(draft.structures, target)
    : current(draft.remains, target);
  if (!giver || keepsOut(structureNow(draft, 'rampart', giver), actor)) return;
  const asked = amount || Math.min(actor.capacity - actor.before.energy, target.energy);
  const energy = Math.min(asked, giver.energy, actor.capacity - actor.energy);
  if (energy <= 0) return;
  (isStore(giver) ? edit(draft.structures, giver) : edit(draft.remains, giver)).energy -= energy;
  actor.energy += energy;
  recordFlow(draft, 'withdraw', actor, target, energy);
}

export function pickUp(draft: Draft, actor: Actor, target: Tile): void {
  const pile = findAt(draft.piles.now, 'energy', target);
  if (!pile) return;
  const energy = Math.min(pile.energy, actor.capacity - actor.energy);
  if (energy <= 0) return;
  edit(draft.piles, pile).energy -= energy;
  actor.energy += energy;
  recordFlow(draft, 'pickup', actor, pile, energy);
}

export function drop(draft: Draft, actor: Actor, amount: number): void {
  const energy = Math.min(amount || actor.before.energy, actor.energy);
  actor.energy -= energy;
  putDown(draft, 'drop', actor, energy);
}
