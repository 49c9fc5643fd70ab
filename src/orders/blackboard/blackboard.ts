import type { Intent } from '../../world/intents/intents.ts';
import type { CostMap, CostMaps, PathCache } from '../../world/paths/cost-maps.ts';
import { structureAt } from '../../world/state/layout.ts';
import { tileIndex } from '../../world/state/terrain.ts';
import type {
  Creep,
  Extension,
  Spawn,
  Structure,
  StructureType,
} from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import type { PartCounts } from '../../world/stats/body.ts';
import type { Reason } from '../choosing/reason.ts';
import type { Target } from '../choosing/targets.ts';
import type { Behaviour, Colony, ResolvedOrder } from './colony.ts';
import type { CreepMemory } from './memory.ts';
import type { SideLayout } from './side-layout.ts';

// The blackboard is what a side's creeps share while they decide. It holds for one tick.
// Tiles are numbers here: their `tileIndex`.

/** A task, looked up in this tick's world. */
export interface Job {
  readonly order: ResolvedOrder;
  readonly target: Target;
  readonly seat: number | null;
  /** Ticks until the creep is in range. */
  readonly eta: number;
}

/** What a creep weighed up before it acted. A card without a reason could have started. */
interface Trace {
  readonly reasons: (Reason | null)[];
  job: Job | null;
}

/** A creep while it makes up its mind, for one tick. */
export interface Agent {
  /** Its place in the order of birth. */
  readonly index: number;
  readonly tile: number;
  readonly behaviour: Behaviour | null;
  readonly memory: CreepMemory | null;
  readonly parts: PartCounts;
  readonly hasLegs: boolean;
  /** Once it has acted, this holds the load that it will have. */
  creep: Creep;
  /** The energy that this tick's intents so far put into it, less what they take out. */
  gain: number;
  /** The room at the pace that its load gives it. */
  costMap: CostMap;
  /** The card that it is on. It outlasts a job whose target is gone. */
  order: ResolvedOrder | null;
  job: Job | null;
  patient: readonly number[];
  origin: Target | null;
  via: readonly string[];
  /** What it waits by while no card can start. */
  waitsBy: Target | null;
  hasWorked: boolean;
  /** The tile that traffic sends it to. */
  next: number | null;
  readonly trace: Trace | null;
}

/** A miner's spill, in energy a tick, and the container or pile that catches it. */
interface Feed {
  readonly into: Target;
  readonly rate: number;
}

/** What this tick's creeps have so far decided about one target. */
export interface Account {
  /** Who has set out for it. An entry counts while that is still the creep's job. */
  readonly claimants: Agent[];
  /** The energy that their intents put into it, and spend on work on it. */
  added: number;
  worked: number;
}

/** A creep that is out in the room, of either side. */
export interface Standing {
  readonly creep: Creep;
  readonly tile: number;
  readonly memory: CreepMemory | null;
  readonly parts: PartCounts;
}

/** Each side has its own. */
export interface Blackboard {
  readonly colony: Colony;
  readonly world: World;
  /** Copies of the world's lists, which are quicker to walk. */
  readonly creeps: readonly Creep[];
  readonly structures: readonly Structure[];
  readonly layout: SideLayout;
  /** As `World.footing`, for this side. */
  readonly footing: string;
  readonly pathCache: PathCache;
  readonly costMaps: CostMaps;
  readonly foes: readonly Standing[];
  /** This side's, without the dormant ones. */
  readonly spawnStores: readonly (Spawn | Extension)[];
  /** This side's creeps that are out in the room, in order of birth. */
  readonly agents: readonly Agent[];
  /** The most energy that any of them holds or could hold. */
  readonly largestLoad: number;
  /** By tile. */
  readonly occupants: (Agent | undefined)[];
  readonly seats: (Agent | undefined)[];
  readonly accounts: Map<Target, Account>;
  readonly feeds: Feed[];
  readonly intents: Intent[];
  // The rest are worked out when first needed.
  readonly candidates: Map<ResolvedOrder, readonly Target[]>;
  shortlists: Map<ResolvedOrder, readonly Target[]> | null;
  /** The link that each Send card sends to. */
  hubs: Map<ResolvedOrder, Target> | null;
}

export function agentOf(board: Blackboard, target: Target): Agent | undefined {
  return board.occupants[tileIndex(board.world.terrain, target)];
}

export function structureOn<Type extends StructureType>(
  { layout, structures }: Blackboard,
  type: Type,
  tile: Tile,
): (Structure & { readonly type: Type }) | undefined {
  return structureAt(layout.room, structures, type, tile);
}

/** An agent as it would be after some changes. A spread would give it a shape of its own, which is slower. */
export function suppose(agent: Agent, changes: Partial<Agent>): Agent {
  const { index, tile, behaviour, memory, parts, hasLegs, creep, costMap, order, job } = agent;
  const { gain, patient, origin, via, waitsBy, hasWorked, next, trace } = agent;
  const copy = {
    index,
    tile,
    behaviour,
    memory,
    parts,
    hasLegs,
    creep,
    gain,
    costMap,
    order,
    job,
    patient,
    origin,
    via,
    waitsBy,
    hasWorked,
    next,
    trace,
  };
  return Object.assign(copy, changes);
}

export function withSeat({ order, target, eta }: Job, seat: number | null): Job {
  return { order, target, seat, eta };
}

/** Ticks since a creep last worked or moved. */
export function waitedBy({ memory }: Agent): number {
  return memory?.waited ?? 0;
}
