import type { Terrain } from '../state/terrain.ts';
import { tileAtIndex, tilesInRange } from '../state/terrain.ts';
import { createDistanceField, type DistanceField } from './distance-field.ts';

// Tiles are numbers here: their `tileIndex`.

/** The ticks that one step onto each kind of ground takes, for one body with one load. */
export interface Pace {
  readonly road: number;
  readonly plain: number;
  readonly swamp: number;
}

/** The room as a creep of one pace finds it. */
export interface CostMap {
  /** The ticks that a step onto each tile takes; 0 where it is blocked. */
  readonly costs: Readonly<Uint16Array>;
  /** The way to any open tile within `range` of `goal`. */
  readonly fieldTo: (goal: number, range: number) => DistanceField;
  /** The open tiles within `range` of a tile, itself included, row after row. */
  readonly tilesAround: (centre: number, range: number) => readonly number[];
}

/** One arrangement of roads and obstacles, at any pace. */
export type CostMaps = (pace: Pace) => CostMap;

/** Finds the cost maps for a world's footing, with further tiles blocked. */
export type PathCache = (footing: string, blocked: readonly number[]) => CostMaps;

interface Layout {
  readonly footing: string;
  readonly blocked: readonly number[];
  readonly costMaps: CostMaps;
}

const MAX_LAYOUTS = 16;
/** Over all that the cost maps remember. At some 8 bytes a tile, this is about 25 MB. */
const MAX_TILES = 3_000_000;
const BLOCKED = '#'.charCodeAt(0);
const ROAD = '='.charCodeAt(0);
const SWAMP = '~'.charCodeAt(0);

/** A path cache remembers the fields that it has worked out. It answers the same, warm or cold. */
export function createPathCache(terrain: Terrain): PathCache {
  let layouts: Layout[] = [];
  let tiles = 0;
  const count = (more: number): void => {
    tiles += more;
  };
  return (footing, blocked) => {
    if (tiles > MAX_TILES) {
      layouts = [];
      tiles = 0;
    }
    for (const layout of layouts) {
      if (layout.footing === footing && sameTiles(layout.blocked, blocked)) return layout.costMaps;
    }
    const byPace = new Map<number, CostMap>();
    const costMaps: CostMaps = (pace) => {
      const key = (pace.swamp * 256 + pace.plain) * 256 + pace.road;
      let costMap = byPace.get(key);
      if (!costMap) {
        costMap = createCostMap(terrain, stepCosts(footing, blocked, pace), count);
        byPace.set(key, costMap);
      }
      return costMap;
    };
    layouts = [{ footing, blocked, costMaps }, ...layouts.slice(0, MAX_LAYOUTS - 1)];
    return costMaps;
  };
}

/** The most that a step can cost. */
const DEAREST = 0xffff;

/** A cost map for one use, on which some tiles take further ticks to step onto. */
export function costMapWithTolls(
  terrain: Terrain,
  { costs }: CostMap,
  tolls: ReadonlyMap<number, number>,
): CostMap {
  const tolled = new Uint16Array(costs);
  for (const [tile, toll] of tolls) {
    const cost = costs[tile] ?? 0;
    if (cost > 0) tolled[tile] = Math.min(DEAREST, cost + toll);
  }
  return createCostMap(terrain, tolled, () => undefined);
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

/** `count` is told of the tiles that the cost map comes to remember. */
function createCostMap(
  terrain: Terrain,
  costs: Uint16Array,
  count: (tiles: number) => void,
): CostMap {
  const fields = new Map<number, DistanceField>();
  /** By range and centre. A crowd asks so often that a map would be too slow. */
  const surroundings: (readonly number[] | undefined)[][] = [];
  const fieldTo = (goal: number, range: number): DistanceField => {
    const key = range * costs.length + goal;
    let field = fields.get(key);
    if (!field) {
      field = createDistanceField(terrain, costs, goal, range);
      fields.set(key, field);
      count(costs.length);
    }
    return field;
  };
  const tilesAround = (centre: number, range: number): readonly number[] => {
    let byCentre = surroundings[range];
    if (!byCentre) {
      byCentre = new Array(costs.length);
      surroundings[range] = byCentre;
      count(costs.length);
    }
    let tiles = byCentre[centre];
    if (!tiles) {
      tiles = tilesInRange(terrain, tileAtIndex(terrain, centre), range).filter(
        (tile) => costs[tile],
      );
      byCentre[centre] = tiles;
      count(tiles.length);
    }
    return tiles;
  };
  return { costs, fieldTo, tilesAround };
}
