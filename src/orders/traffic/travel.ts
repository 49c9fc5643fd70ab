import type { CostMap, Pace } from '../../world/paths/cost-maps.ts';
import type { DistanceField } from '../../world/paths/distance-field.ts';
import { type Terrain, tileIndex } from '../../world/state/terrain.ts';
import { rangeOver, type Tile } from '../../world/state/tile.ts';
import {
  CARRY_CAPACITY,
  FATIGUE_BY_FOOTING,
  MOVE_POWER,
  restTicks,
} from '../../world/stats/body.ts';
import type { Agent, Blackboard } from '../blackboard/blackboard.ts';

/** A creep's pace with the load that it has. One without legs is given a single move part. */
export function paceOf({ creep, parts }: Pick<Agent, 'creep' | 'parts'>): Pace {
  const { heavy, move } = parts;
  const weight = heavy + Math.ceil(creep.energy / CARRY_CAPACITY);
  const power = Math.max(1, move) * MOVE_POWER;
  return {
    road: Math.ceil((weight * FATIGUE_BY_FOOTING['=']) / power) || 1,
    plain: Math.ceil((weight * FATIGUE_BY_FOOTING['.']) / power) || 1,
    swamp: Math.ceil((weight * FATIGUE_BY_FOOTING['~']) / power) || 1,
  };
}

/** Ticks until a creep with legs has shed its fatigue. */
export function restOf({ creep, parts }: Pick<Agent, 'creep' | 'parts'>): number {
  return restTicks(creep.fatigue, parts.move);
}

/** A place that nobody can stand on is reached from beside it. */
export function reachOf(board: Blackboard, agent: Agent, place: Tile, range: number): number {
  if (range > 0) return range;
  const tile = tileIndex(board.world.terrain, place);
  return tile === agent.tile || agent.costMap.costs[tile] ? 0 : 1;
}

export function fieldTo(
  board: Blackboard,
  agent: Agent,
  place: Tile,
  range: number,
): DistanceField {
  const goal = tileIndex(board.world.terrain, place);
  return agent.costMap.fieldTo(goal, reachOf(board, agent, place, range));
}

/** Ticks until the creep is in range of a place, traffic apart. */
export function travelTime(board: Blackboard, agent: Agent, place: Tile, range: number): number {
  const { creep, tile, hasLegs } = agent;
  const { x, y } = place;
  const reach = reachOf(board, agent, place, range);
  if (rangeOver(creep.x - x, creep.y - y) <= reach) return 0;
  if (!hasLegs) return Infinity;
  return agent.costMap.fieldTo(y * board.world.terrain.width + x, reach)(tile);
}

export function rangeFrom({ width }: Terrain, tile: number, { x, y }: Tile): number {
  return rangeOver((tile % width) - x, Math.floor(tile / width) - y);
}

/** The square of the distance as the crow flies. */
export function crowFrom({ width }: Terrain, tile: number, { x, y }: Tile): number {
  const across = (tile % width) - x;
  const down = Math.floor(tile / width) - y;
  return across * across + down * down;
}

/**
 * Less than half a tick, to choose among equally quick steps: straight before diagonal, which
 * leaves no needless zigzag, and then towards the goal.
 */
export function crookedness(terrain: Terrain, from: number, to: number, goal: Tile): number {
  const gap = Math.abs(to - from);
  const isStraight = gap === 1 || gap === terrain.width;
  return (isStraight ? 0 : 0.1) + crowFrom(terrain, to, goal) / 100_000;
}

/** The step that a creep would take in an empty room: `from` itself, where there is no way. */
export function stepAlong(
  terrain: Terrain,
  costMap: CostMap,
  field: DistanceField,
  from: number,
  goal: Tile,
): number {
  let best = from;
  let bestScore = Infinity;
  for (const tile of costMap.tilesAround(from, 1)) {
    const time = field(tile) + (costMap.costs[tile] ?? 0);
    if (tile === from || time >= bestScore) continue;
    const score = time + crookedness(terrain, from, tile, goal);
    if (score >= bestScore) continue;
    best = tile;
    bestScore = score;
  }
  return best;
}

/** The tiles that a creep would cross in an empty room, without the one that it starts on. */
export function pathAlong(
  terrain: Terrain,
  costMap: CostMap,
  field: DistanceField,
  start: number,
  goal: Tile,
): number[] {
  const path: number[] = [];
  let tile = start;
  while (field(tile) > 0 && field(tile) < Infinity) {
    tile = stepAlong(terrain, costMap, field, tile, goal);
    path.push(tile);
  }
  return path;
}
