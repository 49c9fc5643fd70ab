import { structureLimit } from './buildings.ts';
import type { Extension, Id, Owner, Spawn, Structure, Thing } from './things.ts';
import { rangeBetween, sameTile, type Tile } from './tile.ts';
import { controllerLevel, type World } from './world.ts';

// V8 walks a frozen list slowly but copies one fast, so the hot loops here walk a copy.

export function findById<T extends Thing>(things: readonly T[], id: Id): T | undefined {
  for (const thing of [...things]) if (thing.id === id) return thing;
  return undefined;
}

/**
 * Those of some types, in their order. Other loops go through this one, and so meet few shapes of
 * thing: V8 throws away a function's compiled code each time that it meets a new one.
 */
export function ofType<T extends { readonly type: string }, Type extends T['type']>(
  things: readonly T[],
  ...types: Type[]
): (T & { readonly type: Type })[];
export function ofType(
  things: readonly { readonly type: string }[],
  ...types: string[]
): unknown[] {
  const found = [];
  for (const thing of [...things]) if (types.includes(thing.type)) found.push(thing);
  return found;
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

export function findAt<T extends Thing, Type extends T['type']>(
  things: readonly T[],
  type: Type,
  tile: Tile,
): (T & { readonly type: Type }) | undefined;
export function findAt(
  things: readonly Thing[],
  type: Thing['type'],
  { x, y }: Tile,
): Thing | undefined {
  for (let index = 0; index < things.length; index++) {
    const thing = things[index];
    if (thing?.x === x && thing.y === y && thing.type === type) return thing;
  }
  return undefined;
}

/** What decides which structures work. */
type Holdings = Pick<World, 'terrain' | 'controller' | 'fixedLevel' | 'structures'>;

/** A controller is mine, and keeps the foe from working in its room. */
function isWelcome(world: Holdings, owner: Owner): boolean {
  return world.controller === null || (owner === 'me' && world.controller.level > 0);
}

/**
 * Whether the controller's level lets a structure work. When there are too many of a type, those
 * nearest to the controller work, and a tie goes to the upper tile, then to the left one.
 */
export function isActive(world: Holdings, structure: Structure): boolean {
  if (!('owner' in structure)) return true;
  if (!isWelcome(world, structure.owner)) return false;
  let places = structureLimit(structure.type, controllerLevel(world));
  if (places >= world.structures.length) return true;
  const rivals = ofType(world.structures, structure.type);
  if (places >= rivals.length) return true;
  const rank = rankOf(world, structure);
  for (const other of rivals) {
    if (other.owner === structure.owner && rankOf(world, other) < rank) places--;
  }
  return places > 0;
}

function rankOf({ controller, terrain }: Holdings, tile: Tile): number {
  const range = controller ? rangeBetween(controller, tile) : 0;
  return (range * terrain.height + tile.y) * terrain.width + tile.x;
}

/** One owner's spawns and extensions, without the dormant ones. */
export function spawnStores(
  structures: readonly Structure[],
  dormant: readonly Id[],
  owner: Owner,
): (Spawn | Extension)[] {
  const stores: (Spawn | Extension)[] = [];
  for (const each of ofType(structures, 'spawn', 'extension')) {
    if (each.owner !== owner) continue;
    if (dormant.length === 0 || !dormant.includes(each.id)) stores.push(each);
  }
  return stores;
}

/** The spawns and extensions that are inactive now: `world.dormant` itself, if it still holds. */
export function findDormant(world: World): readonly Id[] {
  const stores = ofType(world.structures, 'spawn', 'extension');
  const ids: Id[] = [];
  if (mayHaveDormant(world, stores)) {
    for (const store of stores) if (!isActive(world, store)) ids.push(store.id);
  }
  const isSame =
    ids.length === world.dormant.length && ids.every((id, index) => id === world.dormant[index]);
  return isSame ? world.dormant : Object.freeze(ids);
}

/** A quick count that spares most rooms the ranking. */
function mayHaveDormant(world: World, stores: readonly (Spawn | Extension)[]): boolean {
  const level = controllerLevel(world);
  let spawns = 0;
  for (const { type, owner } of stores) {
    if (!isWelcome(world, owner)) return true;
    if (type === 'spawn') spawns++;
  }
  return (
    spawns > structureLimit('spawn', level) ||
    stores.length - spawns > structureLimit('extension', level)
  );
}

interface SpawnEnergy {
  readonly available: number;
  readonly capacity: number;
}

export function spawnEnergy(world: World, owner: Owner): SpawnEnergy {
  let available = 0;
  let capacity = 0;
  for (const store of spawnStores(world.structures, world.dormant, owner)) {
    available += store.energy;
    capacity += store.capacity;
  }
  return { available, capacity };
}

/** The energy in all of my spawns, extensions, containers and storage. */
export function storedEnergy(world: World): number {
  let energy = 0;
  for (const each of ofType(world.structures, 'spawn', 'extension', 'container', 'storage')) {
    if (each.type === 'container' || each.owner === 'me') energy += each.energy;
  }
  return energy;
}
