import { type Agent, type Job, waitedBy, withSeat } from '../blackboard/blackboard.ts';
import { assign } from '../choosing/choose-card.ts';
import { isWorseGround } from '../fighting/cover.ts';
import { hindrance } from './congestion.ts';
import { seatCost, seatRange } from './seats.ts';
import { isClear, maySwap, send, type Traffic } from './traffic.ts';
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
export function stepAside(traffic: Traffic, agent: Agent, walker: Agent, way: Way): boolean {
  const { board } = traffic;
  const { terrain } = board.world;
  const { job, costMap } = agent;
  let best: number | null = null;
  let bestScore = Infinity;
  for (const tile of costMap.tilesAround(agent.tile, 1)) {
    const isSwap = tile === walker.tile && !traffic.taken.has(tile) && maySwap(agent, walker);
    if (!isSwap && !isClear(traffic, tile)) continue;
    let score = (costMap.costs[tile] ?? 0) + crookedness(terrain, agent.tile, tile, agent.creep);
    if (isSwap) score += SWAP;
    else if (way.field(tile) < way.field(agent.tile)) score += IN_FRONT;
    if (board.seats[tile]) score += ON_SEAT;
    if (!job) score += hindrance(board, tile);
    else if (job.order.card.role === 'fight' && isWorseGround(board, agent, job, tile))
      score += WORSE_SEAT;
    if (job && !isInRange(traffic, agent, job, tile)) {
      if (!mustYield(agent, job, walker, way)) continue;
      score += OUT_OF_RANGE;
    } else if (job && job.seat !== null && !isAsGood(traffic, agent, job, tile)) {
      score += WORSE_SEAT;
    }
    if (score >= bestScore) continue;
    best = tile;
    bestScore = score;
  }
  if (best === null) return false;
  send(traffic, agent, best);
  if (job && job.seat !== null && isAsGood(traffic, agent, job, best)) {
    assign(board, agent, withSeat(job, best));
  }
  return true;
}

function isInRange({ board }: Traffic, agent: Agent, job: Job, tile: number): boolean {
  const { order, target, seat } = job;
  const range = seat === null ? reachOf(board, agent, target, order.card.range) : seatRange(order);
  return rangeFrom(board.world.terrain, tile, target) <= range;
}

/** Whether a tile would do as the creep's seat from now on. Otherwise it comes back afterwards. */
function isAsGood(traffic: Traffic, agent: Agent, job: Job, tile: number): boolean {
  const { board } = traffic;
  if (board.seats[tile] || !isInRange(traffic, agent, job, tile)) return false;
  const { order, target } = job;
  return (
    seatCost(board, agent, order, target, tile) <= seatCost(board, agent, order, target, agent.tile)
  );
}

/** A worker breaks off for one who is passing or will be quick, and never just to be replaced. */
function mustYield(agent: Agent, job: Job, walker: Agent, way: Way): boolean {
  if (way.field(agent.tile) > 0 || job.seat !== null) return true;
  return waitedBy(walker) >= PATIENCE && job.order.card.role !== 'fight';
}
