import type { PartCounts } from '../../world/stats/body.ts';
import type { Atlas, Chart, Charts } from '../../world/paths/cost-maps.ts';
import type { Intent } from '../../world/intents/intents.ts';
import { tileIndex } from '../../world/state/terrain.ts';
import type { Creep, Extension, Spawn, Store } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { Colony, Duty, Routine } from './colony.ts';
import type { Memory } from './memory.ts';
import type { Reason } from '../choosing/reason.ts';
import type { Target } from '../choosing/targets.ts';

// The board is the scratch paper of one tick's decisions. Nothing on it outlives the tick.
// Tiles are numbers here: their `tileIndex`.

/** A task, looked up in this tick's world. */
export interface Job {
  readonly duty: Duty;
  readonly target: Target;
  readonly seat: number | null;
  /** Ticks until the creep is in range. */
  readonly eta: number;
}

/** What a creep weighed up before it acted. A card without a reason could have started. */
interface Account {
  readonly reasons: (Reason | null)[];
  job: Job | null;
}

/** One creep's part in the tick. */
export interface Turn {
  /** Its place in the order of birth. */
  readonly index: number;
  readonly tile: number;
  readonly routine: Routine | null;
  readonly memory: Memory | null;
  readonly parts: PartCounts;
  readonly hasLegs: boolean;
  /** Once it has acted, this holds the load that it will have. */
  creep: Creep;
  /** The room at the pace that its load gives it. */
  chart: Chart;
  /** The card that it is on. It outlasts a job whose target is gone. */
  duty: Duty | null;
  job: Job | null;
  patient: readonly number[];
  origin: Target | null;
  via: readonly string[];
  /** What it waits by while no card can start. */
  waitsBy: Target | null;
  hasWorked: boolean;
  /** The tile that traffic sends it to. */
  next: number | null;
  readonly account: Account | null;
}

/** A miner's spill, in energy a tick, and the container or pile that catches it. */
interface Feed {
  readonly into: Target;
  readonly rate: number;
}

/** A creep that is out in the room, of either side. */
export interface Standing {
  readonly creep: Creep;
  readonly tile: number;
  readonly memory: Memory | null;
}

/** Each side has its own. */
export interface Board {
  readonly colony: Colony;
  readonly world: World;
  /** As `World.footing`, for this side. */
  readonly footing: string;
  readonly atlas: Atlas;
  readonly charts: Charts;
  readonly foes: readonly Standing[];
  /** This side's, without the dormant ones. */
  readonly spawnStores: readonly (Spawn | Extension)[];
  /** This side's creeps that are out in the room, in order of birth. */
  readonly turns: readonly Turn[];
  /** The most energy that any of them holds or could hold. */
  readonly largestLoad: number;
  /** By tile. */
  readonly occupants: readonly (Turn | undefined)[];
  readonly seats: (Turn | undefined)[];
  /** Who has set out for each target. An entry counts while that is still the creep's job. */
  readonly claims: Map<Target, Turn[]>;
  /** The energy that this tick's intents so far put into each target, and spend on work on it. */
  readonly added: Map<Target, number>;
  readonly worked: Map<Target, number>;
  readonly feeds: Feed[];
  readonly intents: Intent[];
  // The rest are worked out when first needed.
  readonly candidates: Map<Duty, readonly Target[]>;
  bustle: Uint8Array | null;
  otherStores: readonly Store[] | null;
  /** The link that each Send card sends to. */
  hubs: Map<Duty, Target> | null;
}

export function turnOf(board: Board, target: Target): Turn | undefined {
  return board.occupants[tileIndex(board.world.terrain, target)];
}

/** A turn as it would be after some changes. A spread would give it a shape of its own, which is slower. */
export function suppose(turn: Turn, changes: Partial<Turn>): Turn {
  const { index, tile, routine, memory, parts, hasLegs, creep, chart, duty, job } = turn;
  const { patient, origin, via, waitsBy, hasWorked, next, account } = turn;
  const copy = {
    index,
    tile,
    routine,
    memory,
    parts,
    hasLegs,
    creep,
    chart,
    duty,
    job,
    patient,
    origin,
    via,
    waitsBy,
    hasWorked,
    next,
    account,
  };
  return Object.assign(copy, changes);
}

export function withSeat({ duty, target, eta }: Job, seat: number | null): Job {
  return { duty, target, seat, eta };
}

/** Ticks since a creep last worked or moved. */
export function waitedBy({ memory }: Turn): number {
  return memory?.waited ?? 0;
}
