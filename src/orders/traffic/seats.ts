import { findAt } from '../../world/state/lookup.ts';
import { tileIndex } from '../../world/state/terrain.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import type { Board, Turn } from '../blackboard/blackboard.ts';
import { hindrance } from './congestion.ts';
import type { Duty } from '../blackboard/colony.ts';
import { unmetCondition } from '../choosing/conditions.ts';
import { HEAD_START } from '../choosing/sharing.ts';
import type { Target } from '../choosing/targets.ts';
import { crowFrom, fieldTo, paceOf, pathAlong, rangeFrom } from './travel.ts';

/** Creeps that are sent to one tile gather this close round it. */
const HUDDLE = 3;
/** A creep this close to its seat keeps it, whoever else comes. */
const AS_GOOD_AS_SEATED = 2;

export function seatRange({ card }: Duty): number {
  return card.range === 0 ? HUDDLE : card.range;
}

export function seatCost(
  board: Board,
  turn: Turn,
  duty: Duty,
  target: Target,
  tile: number,
): number {
  return duty.card.seatCost?.(board, turn, target, tile) ?? hindrance(board, tile);
}

/**
 * The best tile to work from, by the walk to it and by whom it would hinder. When none is free, it
 * is the seat of a creep that is still much further off.
 */
export function findSeat(
  board: Board,
  turn: Turn,
  duty: Duty,
  target: Target,
  eta: number,
): number | null {
  if (!turn.hasLegs) return turn.tile;
  if (canStayAtSource(board, turn, duty, target)) return turn.tile;
  const { terrain } = board.world;
  const { chart } = turn;
  const tiles = chart.tilesAround(tileIndex(terrain, target), seatRange(duty));
  const free: number[] = [];
  const contested: number[] = [];
  // A creep that sets out early must not book the tile of one that is already waiting on it.
  const isEarly = !!duty.card.tooSoon?.(board, target, 0);
  for (const tile of tiles) {
    if (isEarly && tile !== turn.tile && board.occupants[tile]?.job === null) continue;
    const holder = board.seats[tile];
    if (!holder || holder.index === turn.index) free.push(tile);
    else if (canOust(board, holder, tile, eta)) contested.push(tile);
  }
  return bestOf(board, turn, duty, target, free) ?? bestOf(board, turn, duty, target, contested);
}

function canOust({ world }: Board, { job, creep }: Turn, seat: number, eta: number): boolean {
  return (
    (job?.eta ?? 0) > eta + HEAD_START && rangeFrom(world.terrain, seat, creep) > AS_GOOD_AS_SEATED
  );
}

/** A quick test that `findSeat` would find none, even if each step there took only one tick. */
export function isBookedOut(board: Board, turn: Turn, duty: Duty, target: Target): boolean {
  if (!turn.hasLegs || canStayAtSource(board, turn, duty, target)) return false;
  const { terrain } = board.world;
  const centre = tileIndex(terrain, target);
  const eta = Math.max(0, rangeFrom(terrain, centre, turn.creep) - Math.max(1, duty.card.range));
  for (const tile of turn.chart.tilesAround(centre, seatRange(duty))) {
    const holder = board.seats[tile];
    if (!holder || holder.index === turn.index || canOust(board, holder, tile, eta)) return false;
  }
  return true;
}

/** A harvester whose work is in range from where it stands keeps its seat, unless another waits for it. */
function canStayAtSource(board: Board, turn: Turn, { card }: Duty, target: Target): boolean {
  const { origin, creep, tile } = turn;
  if (card.role !== 'spend' || origin?.type !== 'source' || rangeBetween(creep, origin) > 1)
    return false;
  if (rangeBetween(creep, target) > card.range || (board.seats[tile] ?? turn) !== turn)
    return false;
  if (findAt(board.world.sites, 'constructionSite', creep)) return false;
  return !board.turns.some((other) => other !== turn && wantsToHarvest(board, other));
}

/** Whether a creep stands idle for want of a seat at a source. */
function wantsToHarvest({ world }: Board, { memory, creep, routine }: Turn): boolean {
  if (memory?.task || (creep.capacity > 0 && creep.energy >= creep.capacity)) return false;
  return !!routine?.duties.some(
    ({ action, when }) => action === 'harvest' && !unmetCondition(world, creep, when),
  );
}

function bestOf(
  board: Board,
  turn: Turn,
  duty: Duty,
  target: Target,
  tiles: readonly number[],
): number | null {
  if (tiles.length === 0) return null;
  const { terrain } = board.world;
  const { chart } = turn;
  // Creeps come into range on few tiles, so walks measured from there need few fields.
  const way = fieldTo(board, turn, target, duty.card.range);
  const entry = pathAlong(terrain, chart, way, turn.tile, target).at(-1) ?? turn.tile;
  const toEntry = chart.fieldTo(entry, 0);
  const stride = paceOf(turn).plain;
  let best: number | null = null;
  let bestScore = Infinity;
  for (const tile of tiles) {
    const cost = seatCost(board, turn, duty, target, tile) * stride;
    if (cost >= bestScore) continue;
    const walk = toEntry(tile) + (chart.costs[tile] ?? 0);
    const score = cost + walk + crowFrom(terrain, tile, turn.creep) / 100_000;
    if (score >= bestScore) continue;
    best = tile;
    bestScore = score;
  }
  return best;
}
