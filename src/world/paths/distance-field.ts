import { type Terrain, tileAtIndex, tilesInRange } from '../state/terrain.ts';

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
/** Later than any time. Unlike Infinity, it keeps the search in whole numbers. */
const NEVER = 2 ** 30 - 1;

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
  for (const tile of tilesInRange(terrain, tileAtIndex(terrain, goal), range)) {
    if (costs[tile]) reach(search, tile, 0);
  }
  return (tile) => {
    const time = times[tile] ?? Infinity;
    return time === UNKNOWN ? searchUntil(search, tile) : time;
  };
}

function searchUntil(search: Search, wanted: number): number {
  const { times, queues } = search;
  while (times[wanted] === UNKNOWN) {
    let soonest: Queue | null = null;
    let time = NEVER;
    for (const queue of queues) {
      const through = timeThrough(times, queue);
      if (through >= time) continue;
      soonest = queue;
      time = through;
    }
    if (!soonest) return Infinity;
    // The whole ring of tiles with that time goes together.
    while (timeThrough(times, soonest) === time) {
      reachNeighbours(search, soonest.tiles[soonest.head++] ?? 0, time);
    }
  }
  return times[wanted] ?? Infinity;
}

/** The time of the tiles that lie beyond a queue's first. */
function timeThrough(times: Int32Array, { tiles, head, cost }: Queue): number {
  return head < tiles.length ? (times[tiles[head] ?? 0] ?? 0) + cost : NEVER;
}

/** The search's inner loop, so it makes no list. */
function reachNeighbours(search: Search, centre: number, time: number): void {
  const { terrain, times } = search;
  const { width } = terrain;
  const x = centre % width;
  const left = x > 0 ? -1 : 0;
  const right = x < width - 1 ? 1 : 0;
  const last = centre + width < times.length ? centre + width : centre;
  for (let middle = centre < width ? centre : centre - width; middle <= last; middle += width) {
    for (let tile = middle + left; tile <= middle + right; tile++) {
      if (times[tile] === UNKNOWN) reach(search, tile, time);
    }
  }
}

function reach({ costs, times, queues }: Search, tile: number, time: number): void {
  times[tile] = time;
  const cost = costs[tile] ?? 0;
  if (cost === 0) return;
  for (const queue of queues) {
    if (queue.cost !== cost) continue;
    queue.tiles.push(tile);
    return;
  }
  queues.push({ cost, tiles: [tile], head: 0 });
}
