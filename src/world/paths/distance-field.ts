import type { Terrain } from '../state/terrain.ts';

// Tiles are numbers here: their `tileIndex`.

/** The ticks from a tile to one goal, or Infinity where there is no way. */
export type DistanceField = (tile: number) => number;

/** Tiles of one cost are reached in order of time, so a plain queue for each cost does a heap's job. */
interface Queue {
  readonly cost: number;
  readonly tiles: number[];
  head: number;
}

interface Search {
  readonly terrain: Terrain;
  readonly costs: Uint16Array;
  readonly times: Int32Array;
  readonly queues: Queue[];
}

const UNKNOWN = -1;

/**
 * Dijkstra's search outwards from the goal, taken only as far as each question needs. A step costs
 * the same from every side, so the first time found for a tile is final. A blocked tile gets a time
 * too, for a creep that has to step off it, but no way leads through it.
 */
export function createDistanceField(
  terrain: Terrain,
  costs: Uint16Array,
  goal: number,
  range: number,
): DistanceField {
  const times = new Int32Array(costs.length).fill(UNKNOWN);
  const search: Search = { terrain, costs, times, queues: [] };
  spread(search, goal, range, 0);
  return (tile) => {
    const time = times[tile] ?? Infinity;
    return time === UNKNOWN ? searchUntil(search, tile) : time;
  };
}

function searchUntil(search: Search, wanted: number): number {
  const { times, queues } = search;
  while (times[wanted] === UNKNOWN) {
    let soonest: Queue | null = null;
    let centre = 0;
    let time = 0;
    for (const queue of queues) {
      if (queue.head === queue.tiles.length) continue;
      const tile = queue.tiles[queue.head] ?? 0;
      const through = (times[tile] ?? 0) + queue.cost;
      if (soonest && through >= time) continue;
      soonest = queue;
      centre = tile;
      time = through;
    }
    if (!soonest) return Infinity;
    soonest.head++;
    spread(search, centre, 1, time);
  }
  return times[wanted] ?? Infinity;
}

/** Gives a time to the tiles within reach of the centre that have none yet. */
function spread(
  { terrain, costs, times, queues }: Search,
  centre: number,
  reach: number,
  time: number,
): void {
  const { width, height } = terrain;
  const x = centre % width;
  const y = (centre - x) / width;
  const left = Math.max(0, x - reach);
  const right = Math.min(width - 1, x + reach);
  for (let row = Math.max(0, y - reach); row <= Math.min(height - 1, y + reach); row++) {
    for (let tile = row * width + left; tile <= row * width + right; tile++) {
      if (times[tile] !== UNKNOWN) continue;
      const cost = costs[tile] ?? 0;
      if (cost > 0) join(queues, tile, cost);
      if (cost > 0 || time > 0) times[tile] = time;
    }
  }
}

function join(queues: Queue[], tile: number, cost: number): void {
  const queue = queues.find((each) => each.cost === cost);
  if (queue) queue.tiles.push(tile);
  else queues.push({ cost, tiles: [tile], head: 0 });
}
