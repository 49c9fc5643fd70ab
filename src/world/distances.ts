import type { Terrain } from './terrain.ts';

// Tiles are numbers here: their `tileIndex`.

/** The ticks that one step onto each kind of ground takes, for one body with one load. */
export interface Pace {
  readonly road: number;
  readonly plain: number;
  readonly swamp: number;
}

/** The ticks from a tile to one goal, or Infinity where there is no way. */
export type Field = (tile: number) => number;

/** The room as a creep of one pace finds it. */
export interface Chart {
  /** The ticks that a step onto each tile takes; 0 where it is blocked. */
  readonly costs: Readonly<Uint16Array>;
  /** The way to any open tile within `range` of `goal`. */
  readonly fieldTo: (goal: number, range: number) => Field;
}

/** One arrangement of roads and obstacles, at any pace. */
export type Charts = (pace: Pace) => Chart;

/** Finds the charts for a world's footing, with further tiles blocked. */
export type Atlas = (footing: string, blocked: readonly number[]) => Charts;

interface Layout {
  readonly footing: string;
  readonly blocked: readonly number[];
  readonly charts: Charts;
}

const MAX_LAYOUTS = 16;
/** Over all remembered fields. At some 8 bytes a tile, this is about 25 MB. */
const MAX_TILES = 3_000_000;
const UNKNOWN = -1;
const BLOCKED = '#'.charCodeAt(0);
const ROAD = '='.charCodeAt(0);
const SWAMP = '~'.charCodeAt(0);

/** An atlas remembers the fields that it has worked out. It answers the same, warm or cold. */
export function createAtlas(terrain: Terrain): Atlas {
  let layouts: Layout[] = [];
  let tiles = 0;
  const countField = (): void => {
    tiles += terrain.tiles.length;
  };
  return (footing, blocked) => {
    if (tiles > MAX_TILES) {
      layouts = [];
      tiles = 0;
    }
    for (const layout of layouts) {
      if (layout.footing === footing && sameTiles(layout.blocked, blocked)) return layout.charts;
    }
    const byPace = new Map<number, Chart>();
    const charts: Charts = (pace) => {
      const key = (pace.swamp * 256 + pace.plain) * 256 + pace.road;
      let chart = byPace.get(key);
      if (!chart) {
        chart = drawChart(terrain, stepCosts(footing, blocked, pace), countField);
        byPace.set(key, chart);
      }
      return chart;
    };
    layouts = [{ footing, blocked, charts }, ...layouts.slice(0, MAX_LAYOUTS - 1)];
    return charts;
  };
}

/** The most that a step can cost. */
const DEAREST = 0xffff;

/** A chart for one use, on which some tiles take further ticks to step onto. */
export function chartWithTolls(
  terrain: Terrain,
  { costs }: Chart,
  tolls: ReadonlyMap<number, number>,
): Chart {
  const tolled = new Uint16Array(costs);
  for (const [tile, toll] of tolls) {
    const cost = costs[tile] ?? 0;
    if (cost > 0) tolled[tile] = Math.min(DEAREST, cost + toll);
  }
  return drawChart(terrain, tolled, () => undefined);
}

function sameTiles(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((tile, index) => tile === b[index]);
}

function stepCosts(footing: string, blocked: readonly number[], pace: Pace): Uint16Array {
  const costs = new Uint16Array(footing.length);
  for (let tile = 0; tile < costs.length; tile++) {
    const glyph = footing.charCodeAt(tile);
    if (glyph === BLOCKED) continue;
    costs[tile] = glyph === ROAD ? pace.road : glyph === SWAMP ? pace.swamp : pace.plain;
  }
  for (const tile of blocked) costs[tile] = 0;
  return costs;
}

function drawChart(terrain: Terrain, costs: Uint16Array, countField: () => void): Chart {
  const fields = new Map<number, Field>();
  const fieldTo = (goal: number, range: number): Field => {
    const key = range * costs.length + goal;
    let field = fields.get(key);
    if (!field) {
      field = flood(terrain, costs, goal, range);
      fields.set(key, field);
      countField();
    }
    return field;
  };
  return { costs, fieldTo };
}

/**
 * Dijkstra's search outwards from the goal, taken only as far as each question needs. A step costs
 * the same from every side, so the first time found for a tile is final. A blocked tile gets a time
 * too, for a creep that has to step off it, but no way leads through it.
 */
function flood({ width, height }: Terrain, costs: Uint16Array, goal: number, range: number): Field {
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
