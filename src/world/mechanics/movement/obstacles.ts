import { type Draft, structureNow } from '../../draft/draft.ts';
import { blocks, isLandmark } from '../../state/footing.ts';
import { findAt } from '../../state/lookup.ts';
import { tileIndex } from '../../state/terrain.ts';
import type { Owner } from '../../state/things.ts';
import type { Tile } from '../../state/tile.ts';
import type { OpenFooting } from '../../stats/body.ts';

/** What one owner's creeps find on a tile in the middle of a tick, as in `World.footing`. */
export function footingNow(draft: Draft, tile: Tile, owner: Owner): OpenFooting | '#' {
  const { terrain, footing } = draft.before;
  const isKnown = owner === 'me' && !draft.layoutChanged;
  const glyph = isKnown ? footing[tile.y * terrain.width + tile.x] : survey(draft, tile, owner);
  return glyph === '.' ? '.' : glyph === '=' ? '=' : glyph === '~' ? '~' : '#';
}

function survey(draft: Draft, tile: Tile, owner: Owner): string | undefined {
  const { terrain } = draft.before;
  const site = findAt(draft.sites.now, 'constructionSite', tile);
  if (isBarred(draft, tile, owner) || (site && blocks(site, owner))) return '#';
  return structureNow(draft, 'road', tile) ? '=' : terrain.tiles[tileIndex(terrain, tile)];
}

/** Whether a structure, a source or the controller keeps one owner's creeps off a tile. */
export function isBarred(draft: Draft, tile: Tile, owner: Owner): boolean {
  const { layout, structures } = draft;
  for (const place of layout.placesByTile.get(tileIndex(layout.terrain, tile)) ?? []) {
    const structure = structures.now[place];
    if (structure && blocks(structure, owner)) return true;
  }
  return isLandmark(draft.before, tile);
}
