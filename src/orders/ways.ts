import type { Field } from '../world/distances.ts';
import { tileAtIndex } from '../world/terrain.ts';
import { rangeBetween, type Tile } from '../world/tile.ts';
import type { Board, Turn } from './board.ts';
import { chartOf, fieldTo, paceOf, pathAlong } from './travel.ts';

/** Where a creep wants to walk. */
export interface Way {
  readonly field: Field;
  readonly goal: Tile;
}

/** A waiting creep leaves the tiles beside its target to those who work there. */
const WAITING_RANGE = 2;

/** Null for a creep that is where it wants to be. */
export function wayOf(board: Board, turn: Turn): Way | null {
  const { job, waitsBy, tile } = turn;
  if (!turn.hasLegs) return null;
  if (job?.seat === tile) return null;
  if (job && job.seat !== null) {
    const goal = tileAtIndex(board.world.terrain, job.seat);
    return { field: chartOf(board, turn).fieldTo(job.seat, 0), goal };
  }
  if (job) {
    if (job.eta === 0) return null;
    return { field: fieldTo(board, turn, job.target, job.duty.card.range), goal: job.target };
  }
  if (!waitsBy) return null;
  const field = fieldTo(board, turn, waitsBy, 1);
  const isClose = rangeBetween(turn.creep, waitsBy) <= WAITING_RANGE;
  return isClose && field(tile) <= paceOf(turn.creep).swamp ? null : { field, goal: waitsBy };
}

/** The tiles that a creep means to cross, traffic apart. */
export function pathOf(board: Board, turn: Turn): Tile[] {
  const { terrain } = board.world;
  const way = wayOf(board, turn);
  if (!way) return [];
  const path = pathAlong(terrain, chartOf(board, turn), way.field, turn.tile, way.goal);
  return (turn.job ? path : path.slice(0, -1)).map((tile) => tileAtIndex(terrain, tile));
}
