import type { PathCache } from '../../world/paths/cost-maps.ts';
import { makePile } from '../../world/state/create.ts';
import { haveSameLayout } from '../../world/state/layout.ts';
import { findAt } from '../../world/state/lookup.ts';
import { tileAtIndex } from '../../world/state/terrain.ts';
import type { Creep } from '../../world/state/things.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { tallyParts } from '../../world/stats/body.ts';
import { harvestRate, isMiner } from '../cards/harvest.ts';
import { assign } from '../choosing/choose-card.ts';
import { findCandidate } from '../choosing/targets.ts';
import { paceOf, travelTime } from '../traffic/travel.ts';
import { type Agent, type Blackboard, type Standing, structureOn } from './blackboard.ts';
import type { Colony } from './colony.ts';
import type { CreepMemory } from './memory.ts';
import { sideLayoutOf } from './side-layout.ts';
import { emptyTiles } from './spare-boards.ts';

const NONE: readonly never[] = Object.freeze([]);

/**
 * Sets out one side's board for a tick, with every creep back on the job that it remembers. `spare`
 * is a board of the same side and run that is no longer in use. Taking over parts of it saves work,
 * and never alters a result.
 */
export function createBlackboard(
  colony: Colony,
  pathCache: PathCache,
  world: World,
  memories: readonly CreepMemory[],
  keepsTraces: boolean,
  spare?: Blackboard,
): Blackboard {
  const creeps = [...world.creeps];
  const structures = [...world.structures];
  const own: Standing[] = [];
  const foes: Standing[] = [];
  const blocked: number[] = [];
  let largestLoad = 0;
  for (const standing of standingsOf(world, creeps, [...memories])) {
    const { creep, tile, memory, parts } = standing;
    const isOwn = creep.owner === colony.owner;
    if (isOwn) largestLoad = Math.max(largestLoad, creep.capacity, creep.energy);
    if (isOwn) own.push(standing);
    else foes.push(standing);
    // One that can walk is left to traffic, as is a foe on the move: it would change every path in every tick.
    if (isOwn ? parts.move === 0 : memory?.isStanding) blocked.push(tile);
  }
  const layout =
    spare && haveSameLayout(spare.world, world) ? spare.layout : sideLayoutOf(colony, world);
  const { footing } = layout;
  const { occupants, seats } = emptyTiles(footing.length, spare);
  const agents: Agent[] = [];
  const board: Blackboard = {
    colony,
    world,
    creeps,
    structures,
    layout,
    footing,
    pathCache,
    costMaps: pathCache(footing, blocked),
    foes,
    spawnStores: layout.spawnStores(structures),
    agents,
    largestLoad,
    occupants,
    seats,
    accounts: new Map(),
    feeds: [],
    intents: [],
    candidates: new Map(),
    shortlists: null,
    hubs: null,
  };
  for (const standing of own) {
    const agent = openAgent(board, standing, agents.length, keepsTraces);
    agents.push(agent);
    occupants[agent.tile] = agent;
  }
  // Miners come first: where they spill is a target for the others.
  for (const agent of agents) if (isMiner(agent)) resume(board, agent);
  for (const agent of agents) if (isMiner(agent)) noteFeed(board, agent);
  for (const agent of agents) if (!isMiner(agent)) resume(board, agent);
  return board;
}

function standingsOf(
  { terrain }: World,
  creeps: readonly Creep[],
  memories: readonly CreepMemory[],
): Standing[] {
  const standings: Standing[] = [];
  // Both lists are in order of birth, but the dead have left one and the newest are not in the other.
  let cursor = 0;
  for (const creep of creeps) {
    while (cursor < memories.length && memories[cursor]?.id !== creep.id) cursor++;
    if (creep.diesAt === null) continue;
    const memory = memories[cursor++] ?? null;
    const tile = creep.y * terrain.width + creep.x;
    standings.push({ creep, tile, memory, parts: tallyParts(creep) });
  }
  return standings;
}

export function openAgent(
  { colony, costMaps }: Blackboard,
  { creep, tile, memory, parts }: Standing,
  index: number,
  keepsTraces: boolean,
): Agent {
  const behaviour = colony.behaviours.find(({ design }) => design.name === creep.design) ?? null;
  return {
    index,
    tile,
    behaviour,
    memory,
    parts,
    hasLegs: parts.move > 0,
    creep,
    gain: 0,
    costMap: costMaps(paceOf({ creep, parts })),
    order: memory?.task ? (behaviour?.orders[memory.task.card] ?? null) : null,
    job: null,
    patient: memory?.task?.patient ?? NONE,
    origin: memory?.origin ?? null,
    via: memory && creep.energy > 0 ? memory.via : NONE,
    waitsBy: null,
    hasWorked: false,
    next: null,
    trace: keepsTraces ? { reasons: [], job: null } : null,
  };
}

/** A target that is gone or a seat that is cut off leaves the creep on its card, to choose again. */
function resume(board: Blackboard, agent: Agent): void {
  const { order } = agent;
  const task = agent.memory?.task;
  const target = order && task && findCandidate(board, order, agent.creep, task.target);
  if (!target) return;
  const { seat } = task;
  if (seat !== null && seat !== agent.tile) {
    if (!agent.hasLegs || agent.costMap.fieldTo(seat, 0)(agent.tile) === Infinity) return;
  }
  assign(board, agent, {
    order,
    target,
    seat,
    eta: travelTime(board, agent, target, order.card.range),
  });
}

/** A miner that has stepped aside for a moment still counts, so that its hauler stays. */
function noteFeed(board: Blackboard, agent: Agent): void {
  const { world, feeds } = board;
  const { job, creep } = agent;
  if (job?.order.action !== 'harvest' || job.seat === null) return;
  if (job.target.type !== 'source' || job.target.energy === 0) return;
  const seat = tileAtIndex(world.terrain, job.seat);
  if (rangeBetween(seat, creep) > 1) return;
  const rate = harvestRate(agent);
  const container = structureOn(board, 'container', seat);
  if (container) feeds.push({ into: container, rate });
  if (container && container.energy < container.capacity) return;
  const pile = findAt(world.piles, 'energy', seat);
  feeds.push({ into: pile ?? makePile({ x: seat.x, y: seat.y, energy: 0 }), rate });
}
