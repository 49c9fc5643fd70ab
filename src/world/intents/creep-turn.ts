import type { Act, Actor } from '../draft/actor.ts';
import type { Draft } from '../draft/draft.ts';
import { build } from '../mechanics/building/construction.ts';
import { upgrade } from '../mechanics/building/controller.ts';
import { repair } from '../mechanics/building/repair.ts';
import { attack, heal, massAttack, rangedAttack, rangedHeal } from '../mechanics/combat/combat.ts';
import { dismantle } from '../mechanics/combat/dismantle.ts';
import { checkDrop, drop, pickUp, transfer, withdraw } from '../mechanics/energy/carrying.ts';
import { harvest } from '../mechanics/energy/harvest.ts';
import { die } from '../mechanics/life/death.ts';
import { checkMove, follow, headFor } from '../mechanics/movement/movement.ts';
import { checkPull, pull } from '../mechanics/movement/pull.ts';
import type { Creep, Thing } from '../state/things.ts';
import { neighbour } from '../state/tile.ts';
import type { World } from '../state/world.ts';
import { hasActivePart } from '../stats/body.ts';
import { checkDeed, DEED_RANGE } from './checks.ts';
import type { Deed, Intent } from './intents.ts';
import type { Refusal } from './refusal.ts';

const DEEDS: ReadonlySet<string> = new Set(Object.keys(DEED_RANGE));

/** For each act, the acts of the same creep that cancel it, even if they come to nothing. */
const CANCELLED_BY: ReadonlyMap<Intent['type'], readonly Intent['type'][]> = new Map([
  ['rangedHeal', ['heal']],
  ['dismantle', ['heal', 'rangedHeal']],
  ['repair', ['heal', 'rangedHeal', 'dismantle']],
  ['build', ['heal', 'rangedHeal', 'dismantle', 'repair']],
  ['attack', ['heal', 'rangedHeal', 'dismantle', 'repair', 'build']],
  ['harvest', ['heal', 'rangedHeal', 'dismantle', 'repair', 'build', 'attack']],
  ['massAttack', ['rangedHeal', 'repair', 'build']],
  ['rangedAttack', ['rangedHeal', 'repair', 'build', 'massAttack']],
]);

export function checkCreepIntent(
  world: World,
  creep: Creep,
  intent: Intent,
  target: Thing | undefined,
): Refusal | null {
  if (creep.diesAt === null) return 'stillSpawning';
  switch (intent.type) {
    case 'move':
      return checkMove(creep, intent.direction);
    case 'follow':
    case 'pull':
      return checkPull(creep, intent.type, target);
    case 'drop':
      return checkDrop(creep, intent.amount ?? 0);
    case 'massAttack':
      return hasActivePart(creep, 'ranged_attack') ? null : 'noRangedAttackPart';
    case 'suicide':
      return null;
    default:
      if (!isDeedIntent(intent)) return 'wrongActor';
      return target
        ? checkDeed(world, creep, intent.type, target, creep, intent.amount)
        : 'wrongTarget';
  }
}

export function takeCreepTurn(draft: Draft, actor: Actor): void {
  for (const { intent, target } of actor.acts) {
    if (actor.gone) return;
    if (actor.acts.length > 1 && isCancelled(intent, actor.acts)) continue;
    if (intent.type === 'move') headFor(draft, actor, neighbour(actor, intent.direction));
    else if (intent.type === 'drop') drop(draft, actor, intent.amount ?? 0);
    else if (intent.type === 'massAttack') massAttack(draft, actor);
    else if (intent.type === 'suicide') die(draft, actor, 'suicide');
    else if (target) actOn(draft, actor, intent, target);
  }
}

function actOn(draft: Draft, actor: Actor, intent: Intent, target: Thing): void {
  const { type } = intent;
  if (type === 'harvest') harvest(draft, actor, target);
  else if (type === 'upgrade') upgrade(draft, actor);
  else if (type === 'build') build(draft, actor, target);
  else if (type === 'repair') repair(draft, actor, target);
  else if (type === 'transfer') transfer(draft, actor, target, intent.amount ?? 0);
  else if (type === 'withdraw') withdraw(draft, actor, target, intent.amount ?? 0);
  else if (type === 'pickup') pickUp(draft, actor, target);
  else if (type === 'dismantle') dismantle(draft, actor, target);
  else if (type === 'attack') attack(draft, actor, target);
  else if (type === 'rangedAttack') rangedAttack(draft, actor, target);
  else if (type === 'heal') heal(draft, actor, target);
  else if (type === 'rangedHeal') rangedHeal(draft, actor, target);
  else if (type === 'follow') follow(draft, actor, target);
  else if (type === 'pull') pull(draft, actor, target);
}

function isDeedIntent(intent: Intent): intent is Extract<Intent, { type: Deed }> {
  return DEEDS.has(intent.type);
}

function isCancelled({ type }: Intent, acts: readonly Act[]): boolean {
  const rivals = CANCELLED_BY.get(type);
  return rivals !== undefined && acts.some((act) => rivals.includes(act.intent.type));
}
