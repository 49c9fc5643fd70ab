import { type Actor, isAfoot } from '../../draft/actor.ts';
import { actorNow, type Draft, renewLayout, structureNow } from '../../draft/draft.ts';
import { current, edit, remove } from '../../draft/draft-list.ts';
import { record, tileOf } from '../../draft/record.ts';
import type { Blow } from '../../state/happenings.ts';
import { isStore, isStructure, type Structure, type Thing } from '../../state/things.ts';
import { activeParts, CARRY_CAPACITY, PART_HITS } from '../../stats/body.ts';
import { dropOverflow } from '../energy/piles.ts';
import { leaveRemains } from '../energy/remains.ts';
import { die } from '../life/death.ts';
import { loseUnborn } from '../life/spawning.ts';

const RUIN_TICKS = 500;

type Victim = Actor | Structure;

/** What a blow at a target lands on: the rampart over it, if there is one. */
export function victimOf(draft: Draft, target: Thing): Victim | undefined {
  const victim = isStructure(target) ? current(draft.structures, target) : actorNow(draft, target);
  if (!victim || (victim.type === 'creep' && !isAfoot(victim))) return undefined;
  return structureNow(draft, 'rampart', victim) ?? victim;
}

/** A structure falls at once. A creep fights on until the end of the tick. */
export function strike(
  draft: Draft,
  how: Blow['how'],
  by: Thing,
  victim: Victim,
  hits: number,
): void {
  if (hits <= 0) return;
  const owner = 'owner' in victim ? victim.owner : null;
  record(draft, {
    type: 'hit',
    how,
    by: by.id,
    from: tileOf(by),
    target: victim.id,
    owner,
    at: tileOf(victim),
    hits,
  });
  if (victim.type === 'creep') victim.mending -= hits;
  else if (hits < victim.hits) edit(draft.structures, victim).hits -= hits;
  else destroy(draft, victim);
}

export function mend(draft: Draft, by: Thing, target: Thing, hits: number): void {
  const patient = actorNow(draft, target);
  if (!patient || !isAfoot(patient)) return;
  patient.mending += hits;
  record(draft, {
    type: 'healed',
    by: by.id,
    from: tileOf(by),
    target: patient.id,
    at: tileOf(patient),
    hits,
  });
}

export function settleWounds(draft: Draft): void {
  for (const actor of draft.actors) {
    if (actor.gone || actor.mending === 0) continue;
    actor.hits = Math.min(actor.hits + actor.mending, actor.body.length * PART_HITS);
    if (actor.hits <= 0) {
      die(draft, actor, 'damage');
    } else {
      actor.capacity = activeParts(actor, 'carry') * CARRY_CAPACITY;
      dropOverflow(draft, actor);
    }
  }
}

/** Turns a structure into a ruin that holds its energy. */
export function destroy(draft: Draft, structure: Structure): void {
  if (structure.type === 'spawn') loseUnborn(draft, structure);
  removeStructure(draft, structure);
  leaveRemains(draft, 'ruin', structure, isStore(structure) ? structure.energy : 0, RUIN_TICKS);
}

export function removeStructure(draft: Draft, structure: Structure): void {
  remove(draft.structures, structure);
  renewLayout(draft);
  record(draft, {
    type: 'destroyed',
    id: structure.id,
    what: structure.type,
    at: tileOf(structure),
  });
}
