import { findAt } from '../../world/state/lookup.ts';
import { tileIndex } from '../../world/state/terrain.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import type { Agent, Blackboard } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { unmetCondition } from '../choosing/conditions.ts';
import { HEAD_START } from '../choosing/sharing.ts';
import type { Target } from '../choosing/targets.ts';
import { hindrance } from './congestion.ts';
import { crowFrom, fieldTo, paceOf, pathAlong, rangeFrom } from './travel.ts';

/** Creeps that are sent to one tile gather this close round it. */
const HUDDLE = 3;
/** A creep this close to its seat keeps it, whoever else comes. */
const AS_GOOD_AS_SEATED = 2;

export function seatRange({ card }: ResolvedOrder): number {
  return card.range === 0 ? HUDDLE : card.range;
}

export function seatCost(
  board: Blackboard,
  agent: Agent,
  order: ResolvedOrder,
  target: Target,
  tile: number,
): number {
  return order.card.seatCost?.(board, agent, target, tile) ?? hindrance(board, tile);
}

/**
 * The best tile to work from, by the walk to it and by whom it would hinder. When none is free, it
 * is the seat of a creep that is still much further off.
 */
export function findSeat(
  board: Blackboard,
  agent: Agent,
  order: ResolvedOrder,
  target: Target,
  eta: number,
): number | null {
  if (!agent.hasLegs) return agent.tile;
  if (canStayAtSource(board, agent, order, target)) return agent.tile;
  const { terrain } = board.world;
  const { costMap } = agent;
  const tiles = costMap.tilesAround(tileIndex(terrain, target), seatRange(order));
  const free: number[] = [];
  const contested: number[] = [];
  // A creep that sets out early must not book the tile of one that is already waiting on it.
  const isEarly = !!order.card.tooSoon?.(board, target, 0);
  for (const tile of tiles) {
    if (isEarly && tile !== agent.tile && board.occupants[tile]?.job === null) continue;
    const holder = board.seats[tile];
    if (!holder || holder.index === agent.index) free.push(tile);
    else if (canOust(board, holder, tile, eta)) contested.push(tile);
  }
  return (
    bestOf(board, agent, order, target, free) ?? bestOf(board, agent, order, target, contested)
  );
}

function canOust({ world }: Blackboard, { job, creep }: Agent, seat: number, eta: number): boolean {
  return (
    (job?.eta ?? 0) > eta + HEAD_START && rangeFrom(world.terrain, seat, creep) > AS_GOOD_AS_SEATED
  );
}

/** A quick test that `findSeat` would find none, even if each step there took only one tick. */
export function isBookedOut(
  board: Blackboard,
  agent: Agent,
  order: ResolvedOrder,
  target: Target,
): boolean {
  if (!agent.hasLegs || canStayAtSource(board, agent, order, target)) return false;
  const { terrain } = board.world;
  const centre = tileIndex(terrain, target);
  const eta = Math.max(0, rangeFrom(terrain, centre, agent.creep) - Math.max(1, order.card.range));
  for (const tile of agent.costMap.tilesAround(centre, seatRange(order))) {
    const holder = board.seats[tile];
    if (!holder || holder.index === agent.index || canOust(board, holder, tile, eta)) return false;
  }
  return true;
}

/** A harvester whose work is in range from where it stands keeps its seat, unless another waits for it. */
function canStayAtSource(
  board: Blackboard,
  agent: Agent,
  { card }: ResolvedOrder,
  target: Target,
): boolean {
  const { origin, creep, tile } = agent;
  if (card.role !== 'spend' || origin?.type !== 'source' || rangeBetween(creep, origin) > 1)
    return false;
  if (rangeBetween(creep, target) > card.range || (board.seats[tile] ?? agent) !== agent)
    return false;
  if (findAt(board.world.sites, 'constructionSite', creep)) return false;
  return !board.agents.some((other) => other !== agent && wantsToHarvest(board, other));
}

/** Whether a creep stands idle for want of a seat at a source. */
function wantsToHarvest({ world }: Blackboard, { memory, creep, behaviour }: Agent): boolean {
  if (memory?.task || (creep.capacity > 0 && creep.energy >= creep.capacity)) return false;
  return !!behaviour?.orders.some(
    ({ action, when }) => action === 'harvest' && !unmetCondition(world, creep, when),
  );
}

function bestOf(
  board: Blackboard,
  agent: Agent,
  order: ResolvedOrder,
  target: Target,
  tiles: readonly number[],
): number | null {
  if (tiles.length === 0) return null;
  const { terrain } = board.world;
  const { costMap } = agent;
  // Creeps come into range on few tiles, so walks measured from there need few fields.
  const way = fieldTo(board, agent, target, order.card.range);
  const entry = pathAlong(terrain, costMap, way, agent.tile, target).at(-1) ?? agent.tile;
  const toEntry = costMap.fieldTo(entry, 0);
  const stride = paceOf(agent).plain;
  let best: number | null = null;
  let bestScore = Infinity;
  for (const tile of tiles) {
    const cost = seatCost(board, agent, order, target, tile) * stride;
    if (cost >= bestScore) continue;
    const walk = toEntry(tile) + (costMap.costs[tile] ?? 0);
    const score = cost + walk + crowFrom(terrain, tile, agent.creep) / 100_000;
    if (score >= bestScore) continue;
    best = tile;
    bestScore = score;
  }
  return best;
}
