import { type Terrain, tileAtIndex, tilesInRange } from '../state/terrain.ts';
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

interface Arrangement {
  readonly footing: string;
  readonly blocked: readonly number[];
  readonly costMaps: CostMaps;
}

const MAX_ARRANGEMENTS = 16;
/** Over all that the cost maps remember. At some 8 bytes a tile, this is about 25 MB. */
const MAX_TILES = 3_000_000;
const BLOCKED = '#'.charCodeAt(0);
const ROAD = '='.charCodeAt(0);
const SWAMP = '~'.charCodeAt(0);

/** A path cache remembers the fields that it has worked out. It answers the same, warm or cold. */
export function createPathCache(terrain: Terrain): PathCache {
  let arrangements: Arrangement[] = [];
  let tiles = 0;
  const count = (more: number): void => {
    tiles += more;
  };
  return (footing, blocked) => {
    if (tiles > MAX_TILES) {
      arrangements = [];
      tiles = 0;
    }
    for (const known of arrangements) {
      if (!sameTiles(known.blocked, blocked) || known.footing !== footing) continue;
      // The latest in use comes first, so it is found soonest and forgotten last.
      if (known !== arrangements[0])
        arrangements = [known, ...arrangements.toSpliced(arrangements.indexOf(known), 1)];
      return known.costMaps;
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
    arrangements = [{ footing, blocked, costMaps }, ...arrangements.slice(0, MAX_ARRANGEMENTS - 1)];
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
  // By range and then by tile. Every creep asks in every tick, so a Map would be too slow.
  const fields: (DistanceField | undefined)[][] = [];
  const surroundings: (readonly number[] | undefined)[][] = [];
  const byTile = <T>(): (T | undefined)[] => {
    count(costs.length);
    return new Array(costs.length);
  };
  const fieldTo = (goal: number, range: number): DistanceField => {
    fields[range] ??= byTile();
    let field = fields[range][goal];
    if (!field) {
      field = createDistanceField(terrain, costs, goal, range);
      fields[range][goal] = field;
      count(costs.length);
    }
    return field;
  };
  const tilesAround = (centre: number, range: number): readonly number[] => {
    surroundings[range] ??= byTile();
    let tiles = surroundings[range][centre];
    if (!tiles) {
      tiles = tilesInRange(terrain, tileAtIndex(terrain, centre), range).filter(
        (tile) => costs[tile],
      );
      surroundings[range][centre] = tiles;
      count(tiles.length);
    }
    return tiles;
  };
  return { costs, fieldTo, tilesAround };
}
