import type { Intent } from '../intents/intents.ts';
import type { Creep, Thing } from '../state/things.ts';
import type { Tile } from '../state/tile.ts';
import { type PartCounts, tallyParts } from '../stats/body.ts';
import { copyCreep, type Writable } from './copies.ts';

/** An intent that passed its check, with its target as it was when the tick began. */
export interface Act {
  readonly intent: Intent;
  readonly target: Thing | undefined;
}

/** A creep while a tick works on it: a writable copy, and notes that last for that tick only. */
export interface Actor extends Writable<Creep> {
  /** The creep as the tick found it. */
  readonly before: Creep;
  readonly parts: PartCounts;
  acts: readonly Act[];
  /** The tile that it is trying to step onto. */
  heading: Tile | null;
  pulls: Actor | null;
  pulledBy: Actor | null;
  /** Fatigue gained, less fatigue shed, by it and by the creeps that it pulls. */
  strain: number;
  /** Hits healed less hits lost. They land together, so a heal can outweigh a deadly blow. */
  mending: number;
  gone: boolean;
}

export function openActor(creep: Creep): Actor {
  return {
    type: 'creep',
    id: creep.id,
    x: creep.x,
    y: creep.y,
    owner: creep.owner,
    name: creep.name,
    design: creep.design,
    body: creep.body,
    hits: creep.hits,
    energy: creep.energy,
    capacity: creep.capacity,
    fatigue: creep.fatigue,
    diesAt: creep.diesAt,
    before: creep,
    parts: tallyParts(creep),
    acts: [],
    heading: null,
    pulls: null,
    pulledBy: null,
    strain: 0,
    mending: 0,
    gone: false,
  };
}

export function closeActor(actor: Actor): Creep {
  const { before } = actor;
  const isSame =
    actor.x === before.x &&
    actor.y === before.y &&
    actor.energy === before.energy &&
    actor.fatigue === before.fatigue &&
    actor.hits === before.hits &&
    actor.diesAt === before.diesAt;
  return isSame ? before : copyCreep(actor);
}

/** Whether it stands in the room: alive, and out of its spawn. */
export function isAfoot(actor: Actor): boolean {
  return !actor.gone && actor.diesAt !== null;
}
