import { type Actor, isAfoot } from '../../draft/actor.ts';
import { type Draft, structureNow } from '../../draft/draft.ts';
import type { Refusal } from '../../intents/refusal.ts';
import { findAt } from '../../state/lookup.ts';
import { type Creep, isStructure, type Thing } from '../../state/things.ts';
import { rangeBetween } from '../../state/tile.ts';
import {
  ATTACK_POWER,
  activeParts,
  HEAL_POWER,
  hasActivePart,
  RANGED_ATTACK_POWER,
  RANGED_HEAL_POWER,
} from '../../stats/body.ts';
import { mend, strike, victimOf } from './damage.ts';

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

/** A creep hits back with its own attack parts, unless the attacker stands on a rampart. */
export function attack(draft: Draft, actor: Actor, target: Thing): void {
  const victim = victimOf(draft, target);
  if (!victim || target === actor.before) return;
  strike(draft, 'attack', actor, victim, activeParts(actor, 'attack') * ATTACK_POWER);
  if (victim.type === 'creep' && !structureNow(draft, 'rampart', actor)) {
    strike(draft, 'hitBack', victim, actor, activeParts(victim, 'attack') * ATTACK_POWER);
  }
}

export function rangedAttack(draft: Draft, actor: Actor, target: Thing): void {
  const victim = victimOf(draft, target);
  if (!victim || target === actor.before) return;
  strike(
    draft,
    'rangedAttack',
    actor,
    victim,
    activeParts(actor, 'ranged_attack') * RANGED_ATTACK_POWER,
  );
}

/** Hits for each part, by range. */
const MASS_ATTACK_POWER = [10, 10, 4, 1];

/** Hits all that the other side owns within range, except what a rampart covers. */
export function massAttack(draft: Draft, actor: Actor): void {
  const parts = activeParts(actor, 'ranged_attack');
  const structures = draft.structures.now;
  const victims = [...draft.actors.filter(isAfoot), ...structures].filter(
    (each) =>
      'owner' in each &&
      each.owner !== actor.owner &&
      rangeBetween(actor, each) < MASS_ATTACK_POWER.length &&
      (each.type === 'rampart' || !findAt(structures, 'rampart', each)),
  );
  for (const victim of victims) {
    strike(
      draft,
      'massAttack',
      actor,
      victim,
      parts * (MASS_ATTACK_POWER[rangeBetween(actor, victim)] ?? 0),
    );
  }
}

export function heal(draft: Draft, actor: Actor, target: Thing): void {
  mend(draft, actor, target, activeParts(actor, 'heal') * HEAL_POWER);
}

export function rangedHeal(draft: Draft, actor: Actor, target: Thing): void {
  mend(draft, actor, target, activeParts(actor, 'heal') * RANGED_HEAL_POWER);
}
