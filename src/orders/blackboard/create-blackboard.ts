import type { PathCache } from '../../world/paths/cost-maps.ts';
import { makePile } from '../../world/state/create.ts';
import { findAt } from '../../world/state/lookup.ts';
import { spawnStores } from '../../world/state/stores.ts';
import { tileAtIndex, tileIndex } from '../../world/state/terrain.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { hasActivePart, tallyParts } from '../../world/stats/body.ts';
import { harvestRate, isMiner } from '../cards/harvest.ts';
import { assign } from '../choosing/choose-card.ts';
import { findCandidate } from '../choosing/targets.ts';
import { paceOf, travelTime } from '../traffic/travel.ts';
import type { Agent, Blackboard, Standing } from './blackboard.ts';
import type { Colony } from './colony.ts';
import type { CreepMemory } from './memory.ts';
import { footingFor } from './sides.ts';

const NONE: readonly never[] = Object.freeze([]);

/** Sets out one side's board for a tick, with every creep back on the job that it remembers. */
export function createBlackboard(
  colony: Colony,
  pathCache: PathCache,
  world: World,
  memories: readonly CreepMemory[],
  keepsTraces: boolean,
): Blackboard {
  const own: Standing[] = [];
  const foes: Standing[] = [];
  const blocked: number[] = [];
  // Both lists are in order of birth, but the dead have left one and the newest are not in the other.
  let cursor = 0;
  for (const creep of [...world.creeps]) {
    while (cursor < memories.length && memories[cursor]?.id !== creep.id) cursor++;
    if (creep.diesAt === null) continue;
    const memory = memories[cursor] ?? null;
    const tile = tileIndex(world.terrain, creep);
    const isOwn = creep.owner === colony.owner;
    (isOwn ? own : foes).push({ creep, tile, memory });
    // One that can walk is left to traffic, as is a foe on the move: it would change every path in every tick.
    if (isOwn ? !hasActivePart(creep, 'move') : memory?.isStanding) blocked.push(tile);
  }
  const footing = footingFor(colony.owner, world);
  const agents: Agent[] = [];
  const occupants = new Array<Agent | undefined>(footing.length);
  const board: Blackboard = {
    colony,
    world,
    footing,
    pathCache,
    costMaps: pathCache(footing, blocked),
    foes,
    spawnStores: spawnStores(world.structures, world.dormant, colony.owner),
    agents,
    largestLoad: own.reduce((most, { creep }) => Math.max(most, creep.capacity, creep.energy), 0),
    occupants,
    seats: new Array(footing.length),
    claims: new Map(),
    added: new Map(),
    worked: new Map(),
    feeds: [],
    intents: [],
    candidates: new Map(),
    congestion: null,
    otherStores: null,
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

export function openAgent(
  { colony, costMaps }: Blackboard,
  { creep, tile, memory }: Standing,
  index: number,
  keepsTraces: boolean,
): Agent {
  const behaviour = colony.behaviours.find(({ design }) => design.name === creep.design) ?? null;
  const parts = tallyParts(creep);
  return {
    index,
    tile,
    behaviour,
    memory,
    parts,
    hasLegs: parts.move > 0,
    creep,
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
function noteFeed({ world, feeds }: Blackboard, agent: Agent): void {
  const { job, creep } = agent;
  if (job?.order.action !== 'harvest' || job.seat === null) return;
  if (job.target.type !== 'source' || job.target.energy === 0) return;
  const seat = tileAtIndex(world.terrain, job.seat);
  if (rangeBetween(seat, creep) > 1) return;
  const rate = harvestRate(agent);
  const container = findAt(world.structures, 'container', seat);
  if (container) feeds.push({ into: container, rate });
  if (container && container.energy < container.capacity) return;
  const pile = findAt(world.piles, 'energy', seat);
  feeds.push({ into: pile ?? makePile({ x: seat.x, y: seat.y, energy: 0 }), rate });
}
