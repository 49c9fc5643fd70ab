import { isSolid } from './buildings.ts';
import { tileIndex } from './terrain.ts';
import type { Owner, Site, Structure } from './things.ts';
import type { World } from './world.ts';

type Layout = Pick<World, 'terrain' | 'controller' | 'sources' | 'structures' | 'sites'>;

/** Whether a structure or a site keeps one owner's creeps off its tile. */
export function blocks(thing: Structure | Site, owner: Owner): boolean {
  if (thing.type === 'constructionSite')
    return thing.owner === owner && isSolid(thing.structureType);
  if (thing.type === 'rampart') return thing.owner !== owner && !thing.isPublic;
  return isSolid(thing.type);
}

/** What one owner's creeps find underfoot, in the form of `World.footing`. */
export function footingFor(layout: Layout, owner: Owner): string {
  const { terrain, controller, sources, structures, sites } = layout;
  const tiles = terrain.tiles.split('');
  for (const each of structures) if (each.type === 'road') tiles[tileIndex(terrain, each)] = '=';
  for (const each of structures) if (blocks(each, owner)) tiles[tileIndex(terrain, each)] = '#';
  for (const each of sites) if (blocks(each, owner)) tiles[tileIndex(terrain, each)] = '#';
  for (const each of sources) tiles[tileIndex(terrain, each)] = '#';
  if (controller) tiles[tileIndex(terrain, controller)] = '#';
  return tiles.join('');
}
