import type { Tile } from './tile.ts';

export type Ground = 'plain' | 'swamp' | 'wall';

export const MAX_ROOM_SIZE = 50;

export interface Terrain {
  readonly width: number;
  readonly height: number;
  /** One of `.` (plain), `~` (swamp) and `#` (wall) for each tile, row after row. */
  readonly tiles: string;
}

export function terrainFromRows(rows: readonly string[]): Terrain {
  return Object.freeze({ width: rows[0]?.length ?? 0, height: rows.length, tiles: rows.join('') });
}

export function isInside(terrain: Terrain, { x, y }: Tile): boolean {
  return x >= 0 && y >= 0 && x < terrain.width && y < terrain.height;
}

export function isEdge({ width, height }: Terrain, { x, y }: Tile): boolean {
  return x === 0 || y === 0 || x === width - 1 || y === height - 1;
}

/** The tile's place in any list that has one entry for each tile. */
export function tileIndex(terrain: Terrain, { x, y }: Tile): number {
  return y * terrain.width + x;
}

export function tileAtIndex(terrain: Terrain, index: number): Tile {
  return { x: index % terrain.width, y: Math.floor(index / terrain.width) };
}

/** Everything outside the room is wall. */
export function groundAt(terrain: Terrain, tile: Tile): Ground {
  if (!isInside(terrain, tile)) return 'wall';
  const glyph = terrain.tiles[tileIndex(terrain, tile)];
  return glyph === '.' ? 'plain' : glyph === '~' ? 'swamp' : 'wall';
}

/** The indices of the room's tiles within range of a place, itself included, row after row. */
export function tilesInRange({ width, height }: Terrain, { x, y }: Tile, range: number): number[] {
  const left = Math.max(0, x - range);
  const right = Math.min(width - 1, x + range);
  const tiles: number[] = [];
  for (let row = Math.max(0, y - range); row <= Math.min(height - 1, y + range); row++) {
    for (let column = left; column <= right; column++) tiles.push(row * width + column);
  }
  return tiles;
}
