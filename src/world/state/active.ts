import { structureLimit } from '../stats/buildings.ts';
import { ofType } from './lookup.ts';
import type { Extension, Id, Owner, Spawn, Structure } from './things.ts';
import { rangeBetween, type Tile } from './tile.ts';
import { controllerLevel, type World } from './world.ts';

/** What decides which structures work. */
export type Holdings = Pick<World, 'terrain' | 'controller' | 'fixedLevel' | 'structures'>;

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

/** The spawns and extensions that are inactive now: `world.dormant` itself, if it still holds. */
export function findDormant(world: Holdings & Pick<World, 'dormant'>): readonly Id[] {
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
function mayHaveDormant(world: Holdings, stores: readonly (Spawn | Extension)[]): boolean {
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
