import { rangeBetween, sameTile, type Tile } from '../../world/state/tile.ts';

/**
 * A stroke carried on to a tile. A fast pointer skips tiles, so the line between is filled in.
 * Going back one tile takes the last one off. Creeps walk diagonally, so with `cutsCorners` a tile
 * that the pointer only brushed on its way to a diagonal neighbour is dropped.
 */
export function extendStroke(
  stroke: readonly Tile[],
  to: Tile,
  cutsCorners: boolean,
): readonly Tile[] {
  const from = stroke.at(-1);
  if (!from) return [to];
  const tiles = [...stroke];
  const steps = rangeBetween(from, to);
  for (let step = 1; step <= steps; step++) {
    const x = from.x + Math.round(((to.x - from.x) * step) / steps);
    const y = from.y + Math.round(((to.y - from.y) * step) / steps);
    const beforeLast = tiles.at(-2);
    const gap = beforeLast ? rangeBetween(beforeLast, { x, y }) : 2;
    if (cutsCorners && gap <= 1) tiles.pop();
    if (!(cutsCorners && gap === 0)) tiles.push({ x, y });
  }
  return steps === 0 ? stroke : tiles;
}

/** A stroke may cross itself, but paints each tile once. */
export function distinctTiles(stroke: readonly Tile[]): readonly Tile[] {
  return stroke.filter((tile, index) => stroke.findIndex((each) => sameTile(each, tile)) === index);
}
