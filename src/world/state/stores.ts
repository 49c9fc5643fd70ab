import { ofType } from './lookup.ts';
import type { Extension, Id, Owner, Spawn, Store, Structure } from './things.ts';
import type { World } from './world.ts';

/** One owner's spawns and extensions, without the dormant ones. */
export function spawnStores(
  structures: readonly Structure[],
  dormant: readonly Id[],
  owner: Owner,
): (Spawn | Extension)[] {
  return storesAwake(ofType(structures, 'spawn', 'extension'), dormant, owner);
}

export function storesAwake(
  stores: readonly (Spawn | Extension)[],
  dormant: readonly Id[],
  owner: Owner,
): (Spawn | Extension)[] {
  return stores.filter(
    (each) => each.owner === owner && (dormant.length === 0 || !dormant.includes(each.id)),
  );
}

export function energyIn(stores: readonly Store[]): number {
  let energy = 0;
  for (const store of stores) energy += store.energy;
  return energy;
}

interface SpawnEnergy {
  readonly available: number;
  readonly capacity: number;
}

export function spawnEnergy(world: World, owner: Owner): SpawnEnergy {
  const stores = spawnStores(world.structures, world.dormant, owner);
  const capacity = stores.reduce((sum, store) => sum + store.capacity, 0);
  return { available: energyIn(stores), capacity };
}

/** The energy in all of my spawns, extensions, containers and storage. */
export function storedEnergy(world: World): number {
  let energy = 0;
  for (const each of ofType(world.structures, 'spawn', 'extension', 'container', 'storage')) {
    if (each.type === 'container' || each.owner === 'me') energy += each.energy;
  }
  return energy;
}
