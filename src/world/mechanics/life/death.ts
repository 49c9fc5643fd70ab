import type { Actor } from '../../draft/actor.ts';
import type { Draft } from '../../draft/draft.ts';
import { record, recordGain, tileOf } from '../../draft/record.ts';
import type { Happening } from '../../state/happenings.ts';
import type { Creep } from '../../state/things.ts';
import { CREEP_LIFE, PART_COST } from '../../stats/body.ts';
import { fillContainer } from '../energy/piles.ts';
import { leaveRemains } from '../energy/remains.ts';

type Cause = Extract<Happening, { type: 'died' }>['cause'];

const TOMBSTONE_TICKS_PER_PART = 5;
/** The share of its unused life's cost that a creep leaves, unless it is recycled. */
const CORPSE_SHARE = 0.2;
const MAX_ENERGY_PER_PART = 125;

export function die(draft: Draft, actor: Actor, cause: Cause): void {
  const { id, name, owner, body } = actor;
  const salvage = salvageOf(
    actor.before,
    draft.before.tick,
    cause === 'recycled' ? 1 : CORPSE_SHARE,
  );
  actor.gone = true;
  record(draft, { type: 'died', creep: id, name, owner, cause, at: tileOf(actor) });
  recordGain(draft, actor, salvage);
  const rest = fillContainer(draft, 'spill', actor, actor.energy + salvage);
  leaveRemains(draft, 'tombstone', actor, rest, body.length * TOMBSTONE_TICKS_PER_PART);
}

function salvageOf({ body, diesAt }: Creep, tick: number, share: number): number {
  // A level may give a creep more than a lifetime, but it is worth no more for that.
  const rate = (share * Math.min(CREEP_LIFE, (diesAt ?? tick) - tick)) / CREEP_LIFE;
  let energy = 0;
  for (const part of body) energy += Math.min(MAX_ENERGY_PER_PART, PART_COST[part] * rate);
  return Math.max(0, Math.floor(energy));
}

export function ageCreeps(draft: Draft): void {
  for (const actor of draft.actors) {
    if (!actor.gone && actor.diesAt !== null && actor.diesAt <= draft.tick)
      die(draft, actor, 'age');
  }
}
