import type { Actor } from '../../draft/actor.ts';
import type { Draft } from '../../draft/draft.ts';
import { recordGain } from '../../draft/record.ts';
import type { Refusal } from '../../intents/refusal.ts';
import { type Creep, isStructure, type Thing } from '../../state/things.ts';
import { DISMANTLE_POWER, hasActivePart } from '../../stats/body.ts';
import { dropOverflow } from '../energy/piles.ts';
import { strike, victimOf } from './damage.ts';

export function checkDismantle(creep: Creep, target: Thing, inRange: boolean): Refusal | null {
  if (!hasActivePart(creep, 'work')) return 'noWorkPart';
  if (!isStructure(target)) return 'wrongTarget';
  return inRange ? null : 'outOfRange';
}

const HITS_PER_ENERGY = 200;

export function dismantle(draft: Draft, actor: Actor, target: Thing): void {
  const victim = victimOf(draft, target);
  if (!victim) return;
  const hits = Math.min(actor.parts.work * DISMANTLE_POWER, victim.hits);
  const energy = Math.floor(hits / HITS_PER_ENERGY);
  strike(draft, 'dismantle', actor, victim, hits);
  actor.energy += energy;
  recordGain(draft, actor, energy);
  dropOverflow(draft, actor);
}
