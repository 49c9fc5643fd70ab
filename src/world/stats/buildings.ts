import type { Ground } from '../state/terrain.ts';
import type { StructureType } from '../state/things.ts';

/** One figure for each controller level from 0. The last one holds for the levels above it. */
type ByLevel = readonly number[];

interface BuildingStats {
  readonly cost: number;
  readonly limit: ByLevel;
  readonly hitsMax: ByLevel;
  readonly capacity: ByLevel;
  /** No creep can stand on it. */
  readonly solid: boolean;
}

const ANY = 2500;
const MILLION = 1_000_000;

const BUILDINGS: Readonly<Record<StructureType, BuildingStats>> = {
  spawn: {
    cost: 15_000,
    limit: [0, 1, 1, 1, 1, 1, 1, 2, 3],
    hitsMax: [5000],
    capacity: [300],
    solid: true,
  },
  extension: {
    cost: 3000,
    limit: [0, 0, 5, 10, 20, 30, 40, 50, 60],
    hitsMax: [1000],
    capacity: [50, 50, 50, 50, 50, 50, 50, 100, 200],
    solid: true,
  },
  container: { cost: 5000, limit: [5], hitsMax: [250_000], capacity: [2000], solid: false },
  storage: {
    cost: 30_000,
    limit: [0, 0, 0, 0, 1],
    hitsMax: [10_000],
    capacity: [0, 0, 0, 0, MILLION],
    solid: true,
  },
  road: { cost: 300, limit: [ANY], hitsMax: [5000], capacity: [0], solid: false },
  tower: {
    cost: 5000,
    limit: [0, 0, 0, 1, 1, 2, 2, 3, 6],
    hitsMax: [3000],
    capacity: [1000],
    solid: true,
  },
  link: {
    cost: 5000,
    limit: [0, 0, 0, 0, 0, 2, 3, 4, 6],
    hitsMax: [1000],
    capacity: [800],
    solid: true,
  },
  constructedWall: {
    cost: 1,
    limit: [0, 0, ANY],
    hitsMax: [0, 0, 300 * MILLION],
    capacity: [0],
    solid: true,
  },
  rampart: {
    cost: 1,
    limit: [0, 0, ANY],
    hitsMax: [
      0,
      0,
      300_000,
      MILLION,
      3 * MILLION,
      10 * MILLION,
      30 * MILLION,
      100 * MILLION,
      300 * MILLION,
    ],
    capacity: [0],
    solid: false,
  },
};

/** A road's cost, hits and decay all grow by this factor on difficult ground. */
export const ROAD_FACTOR: Readonly<Record<Ground, number>> = { plain: 1, swamp: 5, wall: 150 };

/** Ticks from one loss of hits to the next, and the hits lost. */
export const DECAY = {
  road: { period: 1000, hits: 100 },
  container: { period: 500, hits: 5000 },
  rampart: { period: 100, hits: 300 },
} as const;

export const TOWER_COST = 10;

/** Hits at close range. */
const TOWER_POWER = { heal: 400, repair: 800, attack: 600 } as const;
export const TOWER_CLOSE_RANGE = 5;
export const TOWER_FAR_RANGE = 20;
/** The share of its power that a tower has lost at far range. */
const FALLOFF = 0.75;

export type TowerDeed = keyof typeof TOWER_POWER;

export function towerPower(deed: TowerDeed, range: number): number {
  const beyond = Math.min(Math.max(range, TOWER_CLOSE_RANGE), TOWER_FAR_RANGE) - TOWER_CLOSE_RANGE;
  const power = TOWER_POWER[deed];
  return Math.floor(power - (power * FALLOFF * beyond) / (TOWER_FAR_RANGE - TOWER_CLOSE_RANGE));
}

/** The share of each sending that is lost, rounded up. */
export const LINK_TOLL = 0.03;

function atLevel(figures: ByLevel, level: number): number {
  return figures[Math.min(level, figures.length - 1)] ?? 0;
}

/** How many of a type a controller level allows. */
export function structureLimit(type: StructureType, level: number): number {
  return atLevel(BUILDINGS[type].limit, level);
}

export function buildCost(type: StructureType, ground: Ground): number {
  return BUILDINGS[type].cost * (type === 'road' ? ROAD_FACTOR[ground] : 1);
}

export function structureHitsMax(type: StructureType, level: number, ground: Ground): number {
  return atLevel(BUILDINGS[type].hitsMax, level) * (type === 'road' ? ROAD_FACTOR[ground] : 1);
}

export function structureCapacity(type: StructureType, level: number): number {
  return atLevel(BUILDINGS[type].capacity, level);
}

export function isSolid(type: StructureType): boolean {
  return BUILDINGS[type].solid;
}
