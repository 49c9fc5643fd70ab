/** A place in the room. `x` runs to the right and `y` down, both from 0. */
export interface Tile {
  readonly x: number;
  readonly y: number;
}

/** Clockwise from 1, which is up. */
export type Direction = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

export const DIRECTIONS: readonly Direction[] = [1, 2, 3, 4, 5, 6, 7, 8];

export function isDirection(value: number): value is Direction {
  return Number.isInteger(value) && value >= 1 && value <= 8;
}

export const OFFSETS: Readonly<Record<Direction, Tile>> = {
  1: { x: 0, y: -1 },
  2: { x: 1, y: -1 },
  3: { x: 1, y: 0 },
  4: { x: 1, y: 1 },
  5: { x: 0, y: 1 },
  6: { x: -1, y: 1 },
  7: { x: -1, y: 0 },
  8: { x: -1, y: -1 },
};

export function sameTile(a: Tile, b: Tile): boolean {
  return a.x === b.x && a.y === b.y;
}

/** Steps between two tiles on open ground, where a diagonal is one step. */
export function rangeBetween(a: Tile, b: Tile): number {
  return rangeOver(a.x - b.x, a.y - b.y);
}

/** For the hottest loops. `rangeBetween` meets things of every shape, and so reads them slowly. */
export function rangeOver(across: number, down: number): number {
  return Math.max(Math.abs(across), Math.abs(down));
}

export function neighbour(tile: Tile, direction: Direction): Tile {
  const offset = OFFSETS[direction];
  return { x: tile.x + offset.x, y: tile.y + offset.y };
}

/** The direction of the first step from one tile towards another; null when they are the same. */
export function directionTo(from: Tile, to: Tile): Direction | null {
  if (to.y < from.y) return to.x < from.x ? 8 : to.x > from.x ? 2 : 1;
  if (to.y > from.y) return to.x < from.x ? 6 : to.x > from.x ? 4 : 5;
  return to.x < from.x ? 7 : to.x > from.x ? 3 : null;
}
