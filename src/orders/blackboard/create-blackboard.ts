import { hasActivePart, tallyParts } from '../../world/stats/body.ts';
import { makePile } from '../../world/state/create.ts';
import type { Atlas } from '../../world/paths/cost-maps.ts';
import { findAt } from '../../world/state/lookup.ts';
import { spawnStores } from '../../world/state/stores.ts';
import { tileAtIndex, tileIndex } from '../../world/state/terrain.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import type { Board, Standing, Turn } from './blackboard.ts';
import { harvestRate, isMiner } from '../cards/harvest.ts';
import type { Colony } from './colony.ts';
import { assign } from '../choosing/choose-card.ts';
import type { Memory } from './memory.ts';
import { footingFor } from './sides.ts';
import { findCandidate } from '../choosing/targets.ts';
import { paceOf, travelTime } from '../traffic/travel.ts';

const NONE: readonly never[] = Object.freeze([]);

/** Sets out one side's board for a tick, with every creep back on the job that it remembers. */
export function layOut(
  colony: Colony,
  atlas: Atlas,
  world: World,
  memories: readonly Memory[],
  keepsAccounts: boolean,
): Board {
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
  const turns: Turn[] = [];
  const occupants = new Array<Turn | undefined>(footing.length);
  const board: Board = {
    colony,
    world,
    footing,
    atlas,
    charts: atlas(footing, blocked),
    foes,
    spawnStores: spawnStores(world.structures, world.dormant, colony.owner),
    turns,
    largestLoad: own.reduce((most, { creep }) => Math.max(most, creep.capacity, creep.energy), 0),
    occupants,
    seats: new Array(footing.length),
    claims: new Map(),
    added: new Map(),
    worked: new Map(),
    feeds: [],
    intents: [],
    candidates: new Map(),
    bustle: null,
    otherStores: null,
    hubs: null,
  };
  for (const standing of own) {
    const turn = openTurn(board, standing, turns.length, keepsAccounts);
    turns.push(turn);
    occupants[turn.tile] = turn;
  }
  // Miners come first: where they spill is a target for the others.
  for (const turn of turns) if (isMiner(turn)) resume(board, turn);
  for (const turn of turns) if (isMiner(turn)) noteFeed(board, turn);
  for (const turn of turns) if (!isMiner(turn)) resume(board, turn);
  return board;
}

export function openTurn(
  { colony, charts }: Board,
  { creep, tile, memory }: Standing,
  index: number,
  keepsAccounts: boolean,
): Turn {
  const routine = colony.routines.find(({ design }) => design.name === creep.design) ?? null;
  const parts = tallyParts(creep);
  return {
    index,
    tile,
    routine,
    memory,
    parts,
    hasLegs: parts.move > 0,
    creep,
    chart: charts(paceOf({ creep, parts })),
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
    if (!turn.hasLegs || turn.chart.fieldTo(seat, 0)(turn.tile) === Infinity) return;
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
