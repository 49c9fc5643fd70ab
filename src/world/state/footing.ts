import { isSolid } from '../stats/buildings.ts';
import { findAt, ofType } from './lookup.ts';
import { tileIndex } from './terrain.ts';
import type { Owner, Site, Structure } from './things.ts';
import { sameTile, type Tile } from './tile.ts';
import type { World } from './world.ts';

type Layout = Pick<World, 'terrain' | 'controller' | 'sources' | 'structures' | 'sites'>;

/** Whether a structure or a site keeps one owner's creeps off its tile. */
export function blocks(thing: Structure | Site, owner: Owner): boolean {
  if (thing.type === 'constructionSite')
    return thing.owner === owner && isSolid(thing.structureType);
  if (thing.type === 'rampart') return thing.owner !== owner && !thing.isPublic;
  return isSolid(thing.type);
}

/** As `World.footing`, for either side. */
export function footingOf(layout: Layout, owner: Owner = 'me'): string {
  const { terrain, controller, sources, structures, sites } = layout;
  const glyphs = new Map<number, string>();
  const mark = (tile: Tile, glyph: string): void =>
    void glyphs.set(tileIndex(terrain, tile), glyph);
  for (const road of ofType(structures, 'road')) mark(road, '=');
  for (const each of [...structures, ...sites]) if (blocks(each, owner)) mark(each, '#');
  for (const each of sources) mark(each, '#');
  if (controller) mark(controller, '#');
  // Most of a room is bare, and is copied a stretch at a time.
  const stretches: string[] = [];
  let next = 0;
  for (const tile of Int32Array.from(glyphs.keys()).sort()) {
    stretches.push(terrain.tiles.slice(next, tile), glyphs.get(tile) ?? '');
    next = tile + 1;
  }
  return [...stretches, terrain.tiles.slice(next)].join('');
}

/** Whether a source or the controller is on a tile. */
export function isLandmark({ controller, sources }: World, tile: Tile): boolean {
  return (
    (controller !== null && sameTile(controller, tile)) ||
    findAt(sources, 'source', tile) !== undefined
  );
}
