import type { DistanceField } from '../../world/paths/distance-field.ts';
import { findAt } from '../../world/state/lookup.ts';
import { tileAtIndex } from '../../world/state/terrain.ts';
import { rangeBetween, type Tile } from '../../world/state/tile.ts';
import type { Agent, Blackboard, Job } from '../blackboard/blackboard.ts';
import { isPassage } from './congestion.ts';
import { fieldTo, paceOf, pathAlong } from './travel.ts';

/** Where a creep wants to walk. */
export interface Way {
  readonly field: DistanceField;
  readonly goal: Tile;
}

/** A waiting creep leaves the tiles beside its target to those who work there. */
const WAITING_RANGE = 2;
/** How many tiles an idle creep looks over for a place out of the way. */
const PARKING_SEARCH = 40;

/** Null for a creep that is where it wants to be. */
export function wayOf(board: Blackboard, agent: Agent): Way | null {
  const { job, waitsBy, tile } = agent;
  if (!agent.hasLegs) return null;
  if (job?.seat === tile) return null;
  if (job && job.seat !== null) {
    const goal = tileAtIndex(board.world.terrain, job.seat);
    return { field: agent.costMap.fieldTo(job.seat, 0), goal };
  }
  if (job) return (job.order.card.way ?? wayIntoRange)(board, agent, job);
  if (!waitsBy) return isInTheWay(board, tile) ? wayToParking(board, agent) : null;
  const field = fieldTo(board, agent, waitsBy, 1);
  // One that has been nudged aside stays there, rather than walk back into the way.
  const slack = agent.memory?.activity === 'idle' ? 1 : 0;
  const isClose =
    rangeBetween(agent.creep, waitsBy) <= WAITING_RANGE + slack &&
    field(tile) <= paceOf(agent).swamp * (1 + slack);
  return isClose ? null : { field, goal: waitsBy };
}

export function wayIntoRange(
  board: Blackboard,
  agent: Agent,
  { order, target, eta }: Job,
): Way | null {
  return eta === 0
    ? null
    : { field: fieldTo(board, agent, target, order.card.range), goal: target };
}

function isInTheWay(board: Blackboard, tile: number): boolean {
  const { sites, terrain } = board.world;
  return isPassage(board, tile) || !!findAt(sites, 'constructionSite', tileAtIndex(terrain, tile));
}

function wayToParking(board: Blackboard, agent: Agent): Way | null {
  const { terrain } = board.world;
  const { costMap } = agent;
  const seen = new Set([agent.tile]);
  for (const tile of seen) {
    if (!isInTheWay(board, tile)) {
      return { field: costMap.fieldTo(tile, 0), goal: tileAtIndex(terrain, tile) };
    }
    if (seen.size > PARKING_SEARCH) break;
    for (const next of costMap.tilesAround(tile, 1)) {
      if (!board.occupants[next] && !board.seats[next]) seen.add(next);
    }
  }
  return null;
}

/** The tiles that a creep means to cross, traffic apart. */
export function pathOf(board: Blackboard, agent: Agent): Tile[] {
  const { terrain } = board.world;
  const way = wayOf(board, agent);
  if (!way) return [];
  const path = pathAlong(terrain, agent.costMap, way.field, agent.tile, way.goal);
  return (agent.waitsBy ? path.slice(0, -1) : path).map((tile) => tileAtIndex(terrain, tile));
}
