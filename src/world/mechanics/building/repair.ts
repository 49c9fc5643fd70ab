import type { Actor } from '../../draft/actor.ts';
import type { Draft } from '../../draft/draft.ts';
import { current, edit } from '../../draft/draft-list.ts';
import { recordFlow } from '../../draft/record.ts';
import type { Refusal } from '../../intents/refusal.ts';
import { type Creep, isStructure, type Structure, type Thing } from '../../state/things.ts';
import { hasActivePart, REPAIR_POWER } from '../../stats/body.ts';

export function checkRepair(creep: Creep, target: Thing, inRange: boolean): Refusal | null {
  if (!hasActivePart(creep, 'work')) return 'noWorkPart';
  if (creep.energy === 0) return 'noEnergy';
  if (!isStructure(target) && target.type !== 'controller') return 'wrongTarget';
  return inRange ? null : 'outOfRange';
}

export function repair(draft: Draft, actor: Actor, target: Thing): void {
  const structure = damagedNow(draft, target);
  if (!structure || actor.energy === 0) return;
  const power = Math.min(actor.parts.work, actor.energy) * REPAIR_POWER;
  const hits = Math.min(power, structure.hitsMax - structure.hits);
  const energy = Math.ceil(hits / REPAIR_POWER);
  edit(draft.structures, structure).hits += hits;
  actor.energy -= energy;
  recordFlow(draft, 'repair', actor, structure, energy);
}

/** The target as it now stands, if it is a structure with hits to mend. */
export function damagedNow(draft: Draft, target: Thing): Structure | undefined {
  const structure = isStructure(target) ? current(draft.structures, target) : undefined;
  return structure && structure.hits < structure.hitsMax ? structure : undefined;
}
