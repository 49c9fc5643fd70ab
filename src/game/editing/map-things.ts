import { sameTile, type Tile } from '../../world/state/tile.ts';

/** The pieces that are painted in strokes, by players and authors alike. */
export const PAINTED_PIECES: readonly string[] = ['road', 'constructedWall', 'rampart'];

/** Which of some things a press on a tile takes hold of: a road only if nothing stands on it. */
export function topmostAt(
  things: readonly (Tile & { readonly type: string })[],
  tile: Tile,
): number | null {
  const top = things.findLastIndex((thing) => sameTile(thing, tile) && thing.type !== 'road');
  const index = top >= 0 ? top : things.findIndex((thing) => sameTile(thing, tile));
  return index >= 0 ? index : null;
}
