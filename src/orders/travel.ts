import { CARRY_CAPACITY, FATIGUE_BY_FOOTING, MOVE_POWER } from '../world/body.ts';
import type { Chart, Field, Pace } from '../world/distances.ts';
import { type Terrain, tileIndex } from '../world/terrain.ts';
import { rangeBetween, type Tile } from '../world/tile.ts';
import type { Board, Turn } from './board.ts';

/** A creep's pace with the load that it has. One without legs is given a single move part. */
export function paceOf({ creep, parts }: Pick<Turn, 'creep' | 'parts'>): Pace {
  const { heavy, move } = parts;
  const weight = heavy + Math.ceil(creep.energy / CARRY_CAPACITY);
  const power = Math.max(1, move) * MOVE_POWER;
  return {
    road: Math.ceil((weight * FATIGUE_BY_FOOTING['=']) / power) || 1,
    plain: Math.ceil((weight * FATIGUE_BY_FOOTING['.']) / power) || 1,
    swamp: Math.ceil((weight * FATIGUE_BY_FOOTING['~']) / power) || 1,
  };
}

export function chartOf(board: Board, turn: Turn): Chart {
  turn.chart ??= board.charts(paceOf(turn));
  return turn.chart;
}

/** A place that nobody can stand on is reached from beside it. */
export function reachOf(board: Board, turn: Turn, place: Tile, range: number): number {
  if (range > 0) return range;
  const tile = tileIndex(board.world.terrain, place);
  return tile === turn.tile || chartOf(board, turn).costs[tile] ? 0 : 1;
}

export function fieldTo(board: Board, turn: Turn, place: Tile, range: number): Field {
  const goal = tileIndex(board.world.terrain, place);
  return chartOf(board, turn).fieldTo(goal, reachOf(board, turn, place, range));
}

/** Ticks until the creep is in range of a place, traffic apart. */
export function travelTime(board: Board, turn: Turn, place: Tile, range: number): number {
  if (rangeBetween(turn.creep, place) <= reachOf(board, turn, place, range)) return 0;
  return turn.hasLegs ? fieldTo(board, turn, place, range)(turn.tile) : Infinity;
}

/** The open tiles within `range` of a tile, itself included, row after row. */
export function tilesAround(
  { width, height }: Terrain,
  { costs }: Chart,
  centre: number,
  range: number,
): number[] {
  const x = centre % width;
  const y = (centre - x) / width;
  const left = Math.max(0, x - range);
  const right = Math.min(width - 1, x + range);
  const tiles: number[] = [];
  for (let row = Math.max(0, y - range); row <= Math.min(height - 1, y + range); row++) {
    for (let tile = row * width + left; tile <= row * width + right; tile++) {
      if (costs[tile]) tiles.push(tile);
    }
  }
  return tiles;
}

export function rangeFrom({ width }: Terrain, tile: number, { x, y }: Tile): number {
  return Math.max(Math.abs((tile % width) - x), Math.abs(Math.floor(tile / width) - y));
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

/** The tiles that a creep would cross in an empty room, without the one that it starts on. */
export function pathAlong(
  terrain: Terrain,
  chart: Chart,
  field: Field,
  start: number,
  goal: Tile,
): number[] {
  const path: number[] = [];
  let from = start;
  while (field(from) > 0 && field(from) < Infinity) {
    let best = from;
    let bestScore = Infinity;
    for (const tile of tilesAround(terrain, chart, from, 1)) {
      const score = field(tile) + (chart.costs[tile] ?? 0) + crookedness(terrain, from, tile, goal);
      if (score >= bestScore) continue;
      best = tile;
      bestScore = score;
    }
    path.push(best);
    from = best;
  }
  return path;
}
