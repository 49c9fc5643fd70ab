import { structureLimit } from './buildings.ts';
import type { Extension, Id, Owner, Spawn, Structure, StructureType, Thing } from './things.ts';
import { rangeBetween, sameTile, type Tile } from './tile.ts';
import { controllerLevel, type World } from './world.ts';

// `find` and `filter` take a slow path on frozen lists, so the hot look-ups are plain loops.

export function findById<T extends Thing>(things: readonly T[], id: Id): T | undefined {
  for (let index = 0; index < things.length; index++) {
    const thing = things[index];
    if (thing?.id === id) return thing;
  }
  return undefined;
}

export function findThing(world: World, id: Id): Thing | undefined {
  if (id === world.controller?.id) return world.controller;
  return (
    findById(world.sources, id) ??
    findById(world.creeps, id) ??
    findById(world.structures, id) ??
    findById(world.sites, id) ??
    findById(world.piles, id) ??
    findById(world.remains, id) ??
    findById(world.flags, id)
  );
}

export function allThings(world: World): Thing[] {
  const { creeps, structures, controller, sources, sites, piles, remains, flags } = world;
  const controllers = controller ? [controller] : [];
  return [
    ...creeps,
    ...structures,
    ...controllers,
    ...sources,
    ...sites,
    ...piles,
    ...remains,
    ...flags,
  ];
}

/** Creeps come first, then structures. */
export function thingsAt(world: World, tile: Tile): Thing[] {
  return allThings(world).filter((thing) => sameTile(thing, tile));
}

export function structureAt<Type extends StructureType>(
  structures: readonly Structure[],
  type: Type,
  tile: Tile,
): (Structure & { readonly type: Type }) | undefined;
export function structureAt(
  structures: readonly Structure[],
  type: StructureType,
  { x, y }: Tile,
): Structure | undefined {
  for (let index = 0; index < structures.length; index++) {
    const each = structures[index];
    if (each?.x === x && each.y === y && each.type === type) return each;
  }
  return undefined;
}

/** A controller is mine, and keeps the foe from working in its room. */
export function isWelcome(world: World, owner: Owner): boolean {
  return world.controller === null || (owner === 'me' && world.controller.level > 0);
}

/**
 * Whether the controller's level lets a structure work. When there are too many of a type, those
 * nearest to the controller work, and a tie goes to the upper tile, then to the left one.
 */
export function isActive(world: World, structure: Structure): boolean {
  if (!('owner' in structure)) return true;
  if (!isWelcome(world, structure.owner)) return false;
  let places = structureLimit(structure.type, controllerLevel(world));
  if (places >= world.structures.length) return true;
  const rank = rankOf(world, structure);
  for (const other of world.structures) {
    if (
      other.type === structure.type &&
      other.owner === structure.owner &&
      rankOf(world, other) < rank
    )
      places--;
  }
  return places > 0;
}

function rankOf({ controller, terrain }: World, tile: Tile): number {
  const range = controller ? rangeBetween(controller, tile) : 0;
  return (range * terrain.height + tile.y) * terrain.width + tile.x;
}

/** The active spawns and extensions, which pay for creeps. */
export function spawnStores(world: World, owner: Owner): (Spawn | Extension)[] {
  const stores: (Spawn | Extension)[] = [];
  if (!isWelcome(world, owner)) return stores;
  let spawns = 0;
  for (let index = 0; index < world.structures.length; index++) {
    const each = world.structures[index];
    if ((each?.type !== 'spawn' && each?.type !== 'extension') || each.owner !== owner) continue;
    stores.push(each);
    if (each.type === 'spawn') spawns++;
  }
  const level = controllerLevel(world);
  const allFit =
    spawns <= structureLimit('spawn', level) &&
    stores.length - spawns <= structureLimit('extension', level);
  return allFit ? stores : stores.filter((store) => isActive(world, store));
}

export interface SpawnEnergy {
  readonly available: number;
  readonly capacity: number;
}

export function spawnEnergy(world: World, owner: Owner): SpawnEnergy {
  let available = 0;
  let capacity = 0;
  for (const store of spawnStores(world, owner)) {
    available += store.energy;
    capacity += store.capacity;
  }
  return { available, capacity };
}

/** The energy in all of my spawns, extensions, containers and storage. */
export function storedEnergy(world: World): number {
  let energy = 0;
  for (let index = 0; index < world.structures.length; index++) {
    const each = world.structures[index];
    switch (each?.type) {
      case 'container':
        energy += each.energy;
        break;
      case 'spawn':
      case 'extension':
      case 'storage':
        if (each.owner === 'me') energy += each.energy;
    }
  }
  return energy;
}
