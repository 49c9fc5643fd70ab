import { STRUCTURE_TYPES, type StructureType } from '../../../world/state/things.ts';
import {
  buildCost,
  DECAY,
  ROAD_FACTOR,
  structureCapacity,
  structureHitsMax,
  structureLimit,
} from '../../../world/stats/buildings.ts';
import { CONTROLLER_PROGRESS, downgradeTicks } from '../../../world/stats/controller-levels.ts';
import { byLevel, prefixed } from './tables.ts';

const LEVELS = [0, 1, 2, 3, 4, 5, 6, 7, 8];

function levels(first: number, figure: (level: number) => number): Record<number, number> {
  return byLevel(first, LEVELS.slice(first).map(figure));
}

const hits = (type: StructureType): number => structureHitsMax(type, 8, 'plain');
const holds = (type: StructureType): number => structureCapacity(type, 8);

/** What cannot be built here: its cost, and how many are allowed at levels 6, 7 and 8. */
const ABSENT = Object.entries({
  observer: [8000, 0, 0, 1],
  powerSpawn: [100_000, 0, 0, 1],
  extractor: [5000, 1, 1, 1],
  terminal: [100_000, 1, 1, 1],
  lab: [50_000, 3, 6, 10],
  nuker: [100_000, 0, 0, 1],
  factory: [100_000, 0, 1, 1],
});

const LISTED_FROM_0: readonly StructureType[] = ['spawn', 'extension', 'road', 'container'];

export const CONTROLLER_STRUCTURES: Readonly<Record<string, Record<number, number>>> =
  Object.fromEntries([
    ...STRUCTURE_TYPES.map((type) => [
      type,
      levels(LISTED_FROM_0.includes(type) ? 0 : 1, (level) => structureLimit(type, level)),
    ]),
    ...ABSENT.map(([type, [, ...late]]) => [type, levels(1, (level) => late[level - 6] ?? 0)]),
  ]);

const TYPES = [
  ...Object.keys(CONTROLLER_STRUCTURES),
  'controller',
  'keeperLair',
  'portal',
  'powerBank',
  'invaderCore',
];

function constantName(type: string): string {
  return type === 'constructedWall' ? 'WALL' : type.replace(/[A-Z]/, '_$&').toUpperCase();
}

export const STRUCTURE_CONSTANTS = prefixed({
  STRUCTURE: Object.fromEntries(TYPES.map((type) => [constantName(type), type])),
  CONSTRUCTION: {
    COST: Object.fromEntries([
      ...STRUCTURE_TYPES.map((type) => [type, buildCost(type, 'plain')]),
      ...ABSENT.map(([type, [cost]]) => [type, cost]),
    ]),
    COST_ROAD_SWAMP_RATIO: ROAD_FACTOR.swamp,
    COST_ROAD_WALL_RATIO: ROAD_FACTOR.wall,
  },
  CONTAINER: {
    HITS: hits('container'),
    CAPACITY: holds('container'),
    DECAY: DECAY.container.hits,
    DECAY_TIME: 100,
    DECAY_TIME_OWNED: DECAY.container.period,
  },
  CONTROLLER: {
    LEVELS: { ...CONTROLLER_PROGRESS },
    STRUCTURES: CONTROLLER_STRUCTURES,
    DOWNGRADE: levels(1, downgradeTicks),
    DOWNGRADE_RESTORE: 100,
    DOWNGRADE_SAFEMODE_THRESHOLD: 5000,
    MAX_UPGRADE_PER_TICK: 15,
    CLAIM_DOWNGRADE: 300,
    RESERVE: 1,
    RESERVE_MAX: 5000,
    ATTACK_BLOCKED_UPGRADE: 1000,
    NUKE_BLOCKED_UPGRADE: 200,
  },
  ENERGY: { REGEN_TIME: 300, DECAY: 1000 },
  EXTENSION: {
    HITS: hits('extension'),
    ENERGY_CAPACITY: levels(0, (level) => structureCapacity('extension', level)),
  },
  LINK: {
    HITS: hits('link'),
    HITS_MAX: hits('link'),
    CAPACITY: holds('link'),
    COOLDOWN: 1,
    LOSS_RATIO: 0.03,
  },
  MAX: { CONSTRUCTION_SITES: 100 },
  RAMPART: {
    HITS: 1,
    HITS_MAX: levels(2, (level) => structureHitsMax('rampart', level, 'plain')),
    DECAY_AMOUNT: DECAY.rampart.hits,
    DECAY_TIME: DECAY.rampart.period,
  },
  ROAD: {
    HITS: hits('road'),
    DECAY_AMOUNT: DECAY.road.hits,
    DECAY_TIME: DECAY.road.period,
    WEAROUT: 1,
    WEAROUT_POWER_CREEP: 100,
  },
  RUIN: { DECAY: 500, DECAY_STRUCTURES: { powerBank: 10 } },
  SOURCE_ENERGY: { CAPACITY: 3000, NEUTRAL_CAPACITY: 1500, KEEPER_CAPACITY: 4000 },
  SPAWN: {
    HITS: hits('spawn'),
    ENERGY_CAPACITY: holds('spawn'),
    ENERGY_START: 300,
    RENEW_RATIO: 1.2,
  },
  STORAGE: { HITS: hits('storage'), CAPACITY: holds('storage') },
  TOWER: {
    HITS: hits('tower'),
    CAPACITY: holds('tower'),
    ENERGY_COST: 10,
    POWER_ATTACK: 600,
    POWER_HEAL: 400,
    POWER_REPAIR: 800,
    OPTIMAL_RANGE: 5,
    FALLOFF_RANGE: 20,
    FALLOFF: 0.75,
  },
  WALL: { HITS: 1, HITS_MAX: hits('constructedWall') },
});
