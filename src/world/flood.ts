import type { Terrain } from './terrain.ts';

// Tiles are numbers here: their `tileIndex`.

/** The ticks from a tile to one goal, or Infinity where there is no way. */
export type Field = (tile: number) => number;

const UNKNOWN = -1;

/**
 * Dijkstra's search outwards from the goal, taken only as far as each question needs. A step costs
 * the same from every side, so the first time found for a tile is final. A blocked tile gets a time
 * too, for a creep that has to step off it, but no way leads through it.
 */
export function flood(
  { width, height }: Terrain,
  costs: Uint16Array,
  goal: number,
  range: number,
): Field {
  const times = new Int32Array(costs.length).fill(UNKNOWN);
  // Tiles of one cost join in order of time, so a plain queue for each cost does a heap's job.
  const queues: { readonly cost: number; readonly tiles: number[]; head: number }[] = [];

  const join = (tile: number, cost: number): void => {
    for (const queue of queues) {
      if (queue.cost !== cost) continue;
      queue.tiles.push(tile);
      return;
    }
    queues.push({ cost, tiles: [tile], head: 0 });
  };

  const spread = (centre: number, reach: number, time: number): void => {
    const x = centre % width;
    const y = (centre - x) / width;
    const left = Math.max(0, x - reach);
    const right = Math.min(width - 1, x + reach);
    for (let row = Math.max(0, y - reach); row <= Math.min(height - 1, y + reach); row++) {
      for (let tile = row * width + left; tile <= row * width + right; tile++) {
        if (times[tile] !== UNKNOWN) continue;
        const cost = costs[tile] ?? 0;
        if (cost > 0) join(tile, cost);
        if (cost > 0 || time > 0) times[tile] = time;
      }
    }
  };

  const advance = (): boolean => {
    let soonest: (typeof queues)[number] | null = null;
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
    if (!soonest) return false;
    soonest.head++;
    spread(centre, 1, time);
    return true;
  };

  spread(goal, range, 0);
  return (tile) => {
    while (times[tile] === UNKNOWN) if (!advance()) return Infinity;
    return times[tile] ?? Infinity;
  };
}
