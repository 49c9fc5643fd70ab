// The constants for finding, looking and telling the way.
import { counted, prefixed } from './tables.ts';

export const FIND = {
  EXIT_TOP: 1,
  EXIT_RIGHT: 3,
  EXIT_BOTTOM: 5,
  EXIT_LEFT: 7,
  EXIT: 10,
  CREEPS: 101,
  MY_CREEPS: 102,
  HOSTILE_CREEPS: 103,
  SOURCES_ACTIVE: 104,
  SOURCES: 105,
  DROPPED_RESOURCES: 106,
  STRUCTURES: 107,
  MY_STRUCTURES: 108,
  HOSTILE_STRUCTURES: 109,
  FLAGS: 110,
  CONSTRUCTION_SITES: 111,
  MY_SPAWNS: 112,
  HOSTILE_SPAWNS: 113,
  MY_CONSTRUCTION_SITES: 114,
  HOSTILE_CONSTRUCTION_SITES: 115,
  TOMBSTONES: 118,
  RUINS: 123,
  ...counted(116, 'MINERALS NUKES'),
  ...counted(119, 'POWER_CREEPS MY_POWER_CREEPS HOSTILE_POWER_CREEPS DEPOSITS'),
} as const;

export const LOOK = {
  CONSTRUCTION_SITES: 'constructionSite',
  CREEPS: 'creep',
  DEPOSITS: 'deposit',
  ENERGY: 'energy',
  FLAGS: 'flag',
  MINERALS: 'mineral',
  NUKES: 'nuke',
  POWER_CREEPS: 'powerCreep',
  RESOURCES: 'resource',
  RUINS: 'ruin',
  SOURCES: 'source',
  STRUCTURES: 'structure',
  TERRAIN: 'terrain',
  TOMBSTONES: 'tombstone',
} as const;

export const COLORS = {
  ...counted(1, 'RED PURPLE BLUE CYAN GREEN YELLOW ORANGE BROWN GREY'),
  WHITE: 10,
};
export const COLORS_ALL = Object.values(COLORS);

export const SENSE_CONSTANTS = {
  ...counted(1, 'TOP TOP_RIGHT RIGHT BOTTOM_RIGHT BOTTOM BOTTOM_LEFT LEFT TOP_LEFT'),
  ...prefixed({ FIND, LOOK, COLOR: COLORS, TERRAIN_MASK: { WALL: 1, SWAMP: 2, LAVA: 4 } }),
  /** The name that older scripts use. */
  FIND_DROPPED_ENERGY: FIND.DROPPED_RESOURCES,
  COLORS_ALL,
  OBSTACLE_OBJECT_TYPES: `spawn creep powerCreep source mineral deposit controller constructedWall
    extension link storage tower observer powerSpawn powerBank lab terminal nuker factory
    invaderCore`.split(/\s+/),
};
