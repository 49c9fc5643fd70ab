import { type GuestEntry, now } from '../now.ts';
import {
  StructureContainer,
  StructureExtension,
  StructureLink,
  StructureRampart,
  StructureRoad,
  StructureStorage,
  StructureTower,
  StructureWall,
} from '../objects/buildings.ts';
import { StructureController } from '../objects/controller.ts';
import { Creep } from '../objects/creep.ts';
import { RoomObject } from '../objects/room-object.ts';
import { ConstructionSite, Resource, Ruin, Source, Tombstone } from '../objects/scenery.ts';
import { StructureSpawn } from '../objects/spawn.ts';

/** The one object that stands for a thing in this tick. */
export function objectOf(entry: GuestEntry): RoomObject {
  if (entry.madeAt !== now.tick || !entry.object) {
    entry.object = make(entry);
    entry.madeAt = now.tick;
  }
  return entry.object;
}

function make({ ref, thing }: GuestEntry): RoomObject {
  switch (thing.type) {
    case 'road':
      return new StructureRoad(ref, thing);
    case 'creep':
      return new Creep(ref, thing);
    case 'extension':
      return new StructureExtension(ref, thing);
    case 'constructionSite':
      return new ConstructionSite(ref, thing);
    case 'constructedWall':
      return new StructureWall(ref, thing);
    case 'rampart':
      return new StructureRampart(ref, thing);
    case 'source':
      return new Source(ref, thing);
    case 'container':
      return new StructureContainer(ref, thing);
    case 'spawn':
      return new StructureSpawn(ref, thing);
    case 'controller':
      return new StructureController(ref, thing);
    case 'tower':
      return new StructureTower(ref, thing);
    case 'link':
      return new StructureLink(ref, thing);
    case 'storage':
      return new StructureStorage(ref, thing);
    case 'energy':
      return new Resource(ref, thing);
    case 'tombstone':
      return new Tombstone(ref, thing);
    case 'ruin':
      return new Ruin(ref, thing);
    case 'flag':
      return new RoomObject(ref, thing);
  }
}
