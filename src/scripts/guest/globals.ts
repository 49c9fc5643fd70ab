import { type Lack, refusals } from './absent.ts';
import { InterShardMemory } from './beyond.ts';
import * as buildings from './buildings.ts';
import { CONSTANTS } from './constants.ts';
import { Creep } from './creep.ts';
import { Flag } from './flags.ts';
import { Game } from './game.ts';
import { globals } from './loose.ts';
import { RawMemory } from './memory.ts';
import { LAZY_LODASH, requireFrom } from './modules.ts';
import { host } from './now.ts';
import { PathFinder } from './path-finder.ts';
import { RoomPosition } from './position.ts';
import { Room } from './room.ts';
import { RoomObject } from './room-object.ts';
import { ConstructionSite, Remains, Resource, Ruin, Source, Tombstone } from './scenery.ts';
import { StructureSpawn } from './spawn.ts';
import { Store } from './store.ts';
import { OwnedStructure, Structure } from './structure.ts';
import { RoomVisual } from './visual.ts';

interface Class {
  readonly prototype: object;
}

const { EnergyStructure } = buildings;

const CLASSES = {
  Room,
  RoomPosition,
  RoomVisual,
  RoomObject,
  Creep,
  Structure,
  OwnedStructure,
  StructureSpawn,
  StructureContainer: buildings.StructureContainer,
  StructureController: buildings.StructureController,
  StructureExtension: buildings.StructureExtension,
  StructureLink: buildings.StructureLink,
  StructureRampart: buildings.StructureRampart,
  StructureRoad: buildings.StructureRoad,
  StructureStorage: buildings.StructureStorage,
  StructureTower: buildings.StructureTower,
  StructureWall: buildings.StructureWall,
  Source,
  Resource,
  ConstructionSite,
  Flag,
  Tombstone,
  Ruin,
};

/** There are none of these, but scripts extend their prototypes and ask `instanceof`. */
const ABSENT: readonly (readonly [name: string, base: Class, Lack, methods: string])[] = [
  ['StructureExtractor', OwnedStructure, 'minerals', ''],
  ['StructureFactory', OwnedStructure, 'minerals', 'produce'],
  ['StructureInvaderCore', OwnedStructure, 'structure', ''],
  ['StructureKeeperLair', OwnedStructure, 'structure', ''],
  [
    'StructureLab',
    OwnedStructure,
    'minerals',
    'runReaction reverseReaction boostCreep unboostCreep',
  ],
  ['StructureNuker', OwnedStructure, 'rooms', 'launchNuke'],
  ['StructureObserver', OwnedStructure, 'rooms', 'observeRoom'],
  ['StructurePortal', Structure, 'rooms', ''],
  ['StructurePowerBank', OwnedStructure, 'power', ''],
  ['StructurePowerSpawn', OwnedStructure, 'power', 'processPower'],
  ['StructureTerminal', OwnedStructure, 'market', 'send'],
  ['Deposit', RoomObject, 'minerals', ''],
  ['Mineral', RoomObject, 'minerals', ''],
  ['Nuke', RoomObject, 'rooms', ''],
  [
    'PowerCreep',
    RoomObject,
    'power',
    'move moveTo moveByPath transfer withdraw drop pickup say spawn suicide usePower renew',
  ],
];

function absentClass(name: string, base: Class, lack: Lack, methods: string): Class {
  const made = Object.defineProperty(class {}, 'name', { value: name });
  Object.setPrototypeOf(made.prototype, base.prototype);
  if (methods) Object.assign(made.prototype, refusals(name, lack, methods));
  return name === 'PowerCreep' ? Object.assign(made, refusals(name, lack, 'create')) : made;
}

/** Scripts and `toJSON` walk an object's members with `for…in`, which skips those of a class. */
function reveal({ prototype }: Class): void {
  for (const key of Object.getOwnPropertyNames(prototype)) {
    if (key !== 'constructor' && key !== 'memory')
      Object.defineProperty(prototype, key, { enumerable: true });
  }
}

function log(...values: unknown[]): void {
  host.log(values.map(textOf).join(' '));
}

/** A plain object shows as JSON, which tells more than `[object Object]`. */
function textOf(value: unknown): string {
  try {
    const text = String(value);
    return text === '[object Object]' ? JSON.stringify(value) : text;
  } catch {
    return '[object Object]';
  }
}

/** SplitMix32. */
function seededRandom(seed: number): () => number {
  let state = seed | 0;
  const { imul } = Math;
  return function random(): number {
    state = (state + 0x9e3779b9) | 0;
    let bits = imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

export function installGlobals(seed: number): void {
  for (const each of [...Object.values(CLASSES), EnergyStructure, Remains, Game]) reveal(each);
  for (const [name, ...rest] of ABSENT) globals[name] = absentClass(name, ...rest);
  Math.random = seededRandom(seed);
  Object.assign(globals, CONSTANTS, CLASSES, {
    Spawn: StructureSpawn,
    Energy: Resource,
    Store,
    PathFinder,
    RawMemory,
    InterShardMemory,
    global: globals,
    require: requireFrom(''),
    console: { log, logUnsafe: log, info: log, warn: log, error: log, debug: log },
  });
  Object.defineProperty(globals, '_', LAZY_LODASH);
}
