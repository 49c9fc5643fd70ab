import { InterShardMemory } from './beyond.ts';
import { CONSTANTS } from './constants.ts';
import { Game } from './game.ts';
import * as buildings from './objects/buildings.ts';
import { StructureController } from './objects/controller.ts';
import { Creep } from './objects/creep.ts';
import { Flag } from './objects/flags.ts';
import { RoomObject } from './objects/room-object.ts';
import {
  ConstructionSite,
  RemainsObject,
  Resource,
  Ruin,
  Source,
  Tombstone,
} from './objects/scenery.ts';
import { StructureSpawn } from './objects/spawn.ts';
import { Store } from './objects/store.ts';
import { OwnedStructure, Structure } from './objects/structure.ts';
import { PathFinder } from './paths/path-finder.ts';
import { RoomPosition } from './room/position.ts';
import { Room } from './room/room.ts';
import { RoomVisual } from './room/visual.ts';
import { ABSENT_CLASSES, type Class } from './runtime/absent-classes.ts';
import { CONSOLE } from './runtime/console.ts';
import { globals } from './runtime/loose.ts';
import { RawMemory } from './runtime/memory.ts';
import { LAZY_LODASH, requireFrom } from './runtime/modules.ts';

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
  StructureController,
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

/** Scripts and `toJSON` walk an object's members with `for…in`, which skips those of a class. */
function reveal({ prototype }: Class): void {
  for (const key of Object.getOwnPropertyNames(prototype)) {
    if (key !== 'constructor' && key !== 'memory')
      Object.defineProperty(prototype, key, { enumerable: true });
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
  for (const each of [...Object.values(CLASSES), EnergyStructure, RemainsObject, Game])
    reveal(each);
  Math.random = seededRandom(seed);
  Object.assign(globals, CONSTANTS, CLASSES, ABSENT_CLASSES, {
    Spawn: StructureSpawn,
    Energy: Resource,
    Store,
    PathFinder,
    RawMemory,
    InterShardMemory,
    global: globals,
    require: requireFrom(''),
    console: CONSOLE,
  });
  Object.defineProperty(globals, '_', LAZY_LODASH);
}
