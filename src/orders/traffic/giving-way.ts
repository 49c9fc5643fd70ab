import { type Job, type Turn, waitedBy, withSeat } from '../blackboard/blackboard.ts';
import { hindrance } from './congestion.ts';
import { isWorseGround } from '../fighting/cover.ts';
import { type Crossing, isClear, maySwap, send } from './traffic.ts';
import { assign } from '../choosing/choose-card.ts';
import { seatCost, seatRange } from './seats.ts';
import { crookedness, rangeFrom, reachOf } from './travel.ts';
import type { Way } from './ways.ts';

// What speaks against a tile to step aside to, in ticks.
const IN_FRONT = 3000;
const OUT_OF_RANGE = 2000;
const WORSE_SEAT = 1000;
const ON_SEAT = 5;
const SWAP = 0.5;
/** Ticks after which a creep stops waiting for another to finish on the tile that it needs. */
const PATIENCE = 8;

/** Moves a creep that stands still out of a walker's way. Says whether it went. */
export function stepAside(crossing: Crossing, turn: Turn, walker: Turn, way: Way): boolean {
  const { board } = crossing;
  const { terrain } = board.world;
  const { job, chart } = turn;
  let best: number | null = null;
  let bestScore = Infinity;
  for (const tile of chart.tilesAround(turn.tile, 1)) {
    const isSwap = tile === walker.tile && !crossing.taken.has(tile) && maySwap(turn, walker);
    if (!isSwap && !isClear(crossing, tile)) continue;
    let score = (chart.costs[tile] ?? 0) + crookedness(terrain, turn.tile, tile, turn.creep);
    if (isSwap) score += SWAP;
    else if (way.field(tile) < way.field(turn.tile)) score += IN_FRONT;
    if (board.seats[tile]) score += ON_SEAT;
    if (!job) score += hindrance(board, tile);
    else if (job.duty.card.role === 'fight' && isWorseGround(board, turn, job, tile))
      score += WORSE_SEAT;
    if (job && !isInRange(crossing, turn, job, tile)) {
      if (!mustYield(turn, job, walker, way)) continue;
      score += OUT_OF_RANGE;
    } else if (job && job.seat !== null && !isAsGood(crossing, turn, job, tile)) {
      score += WORSE_SEAT;
    }
    if (score >= bestScore) continue;
    best = tile;
    bestScore = score;
  }
  if (best === null) return false;
  send(crossing, turn, best);
  if (job && job.seat !== null && isAsGood(crossing, turn, job, best)) {
    assign(board, turn, withSeat(job, best));
  }
  return true;
}

function isInRange({ board }: Crossing, turn: Turn, job: Job, tile: number): boolean {
  const { duty, target, seat } = job;
  const range = seat === null ? reachOf(board, turn, target, duty.card.range) : seatRange(duty);
  return rangeFrom(board.world.terrain, tile, target) <= range;
}

/** Whether a tile would do as the creep's seat from now on. Otherwise it comes back afterwards. */
function isAsGood(crossing: Crossing, turn: Turn, job: Job, tile: number): boolean {
  const { board } = crossing;
  if (board.seats[tile] || !isInRange(crossing, turn, job, tile)) return false;
  const { duty, target } = job;
  return (
    seatCost(board, turn, duty, target, tile) <= seatCost(board, turn, duty, target, turn.tile)
  );
}

/** A worker breaks off for one who is passing or will be quick, and never just to be replaced. */
function mustYield(turn: Turn, job: Job, walker: Turn, way: Way): boolean {
  if (way.field(turn.tile) > 0 || job.seat !== null) return true;
  return waitedBy(walker) >= PATIENCE && job.duty.card.role !== 'fight';
}
