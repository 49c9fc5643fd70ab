import { tallyParts } from '../world/body.ts';
import { makePile } from '../world/create.ts';
import type { Atlas } from '../world/distances.ts';
import { findAt } from '../world/lookup.ts';
import { tileAtIndex, tileIndex } from '../world/terrain.ts';
import type { Creep } from '../world/things.ts';
import { rangeBetween } from '../world/tile.ts';
import type { World } from '../world/world.ts';
import type { Board, Foe, Turn } from './board.ts';
import { harvestRate, isMiner } from './cards/harvest.ts';
import type { Colony } from './colony.ts';
import { assign } from './following.ts';
import type { Memory } from './memory.ts';
import { footingFor } from './sides.ts';
import { findCandidate } from './targets.ts';
import { chartOf, travelTime } from './travel.ts';

const NONE: readonly never[] = Object.freeze([]);

/** Sets out one side's board for a tick, with every creep back on the job that it remembers. */
export function layOut(
  colony: Colony,
  atlas: Atlas,
  world: World,
  memories: readonly Memory[],
  keepsAccounts: boolean,
): Board {
  const { creeps } = world;
  const turns: Turn[] = [];
  const occupants = new Map<number, Turn>();
  const foes: Foe[] = [];
  const blocked: number[] = [];
  // Both lists are in order of birth, but the dead have left one and the newest are not in the other.
  let cursor = 0;
  for (const creep of [...creeps]) {
    while (cursor < memories.length && memories[cursor]?.id !== creep.id) cursor++;
    if (creep.diesAt === null) continue;
    const memory = memories[cursor] ?? null;
    if (creep.owner !== colony.owner) {
      const tile = tileIndex(world.terrain, creep);
      foes.push({ creep, tile, memory });
      // One that walks is left to traffic: it would change every path in every tick.
      if (memory?.isStanding) blocked.push(tile);
      continue;
    }
    const turn = openTurn(colony, world, creep, memory, turns.length, keepsAccounts);
    turns.push(turn);
    occupants.set(turn.tile, turn);
    if (!turn.hasLegs) blocked.push(turn.tile);
  }
  const footing = footingFor(colony.owner, world);
  const board: Board = {
    colony,
    world,
    footing,
    atlas,
    charts: atlas(footing, blocked),
    foes,
    turns,
    occupants,
    seats: new Array(footing.length),
    claims: new Map(),
    added: new Map(),
    worked: new Map(),
    feeds: [],
    intents: [],
    candidates: new Map(),
    bustle: null,
    spawnStores: null,
    otherStores: null,
    hubs: null,
  };
  // Miners come first: where they spill is a target for the others.
  for (const turn of turns) if (isMiner(turn)) resume(board, turn);
  for (const turn of turns) if (isMiner(turn)) noteFeed(board, turn);
  for (const turn of turns) if (!isMiner(turn)) resume(board, turn);
  return board;
}

export function openTurn(
  colony: Colony,
  world: World,
  creep: Creep,
  memory: Memory | null,
  index: number,
  keepsAccounts: boolean,
): Turn {
  const routine = colony.routines.find(({ design }) => design.name === creep.design) ?? null;
  const parts = tallyParts(creep);
  return {
    index,
    tile: tileIndex(world.terrain, creep),
    routine,
    memory,
    parts,
    hasLegs: parts.move > 0,
    creep,
    chart: null,
    duty: memory?.task ? (routine?.duties[memory.task.card] ?? null) : null,
    job: null,
    patient: memory?.task?.patient ?? NONE,
    origin: memory?.origin ?? null,
    via: memory && creep.energy > 0 ? memory.via : NONE,
    waitsBy: null,
    hasWorked: false,
    next: null,
    account: keepsAccounts ? { reasons: [], job: null } : null,
  };
}

/** A target that is gone or a seat that is cut off leaves the creep on its card, to choose again. */
function resume(board: Board, turn: Turn): void {
  const { duty } = turn;
  const task = turn.memory?.task;
  const target = duty && task && findCandidate(board, duty, turn.creep, task.target);
  if (!target) return;
  const { seat } = task;
  if (seat !== null && seat !== turn.tile) {
    if (!turn.hasLegs || chartOf(board, turn).fieldTo(seat, 0)(turn.tile) === Infinity) return;
  }
  assign(board, turn, {
    duty,
    target,
    seat,
    eta: travelTime(board, turn, target, duty.card.range),
  });
}

/** A miner that has stepped aside for a moment still counts, so that its hauler stays. */
function noteFeed({ world, feeds }: Board, turn: Turn): void {
  const { job, creep } = turn;
  if (job?.duty.action !== 'harvest' || job.seat === null) return;
  if (job.target.type !== 'source' || job.target.energy === 0) return;
  const seat = tileAtIndex(world.terrain, job.seat);
  if (rangeBetween(seat, creep) > 1) return;
  const rate = harvestRate(turn);
  const container = findAt(world.structures, 'container', seat);
  if (container) feeds.push({ into: container, rate });
  if (container && container.energy < container.capacity) return;
  const pile = findAt(world.piles, 'energy', seat);
  feeds.push({ into: pile ?? makePile({ x: seat.x, y: seat.y, energy: 0 }), rate });
}
