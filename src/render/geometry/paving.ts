import type { Tile } from '../../world/state/tile.ts';

interface Paving {
  /** Pairs of neighbours to join, each pair once. */
  readonly stretches: readonly (readonly [Tile, Tile])[];
  /** The top left tiles of blocks of four. */
  readonly squares: readonly Tile[];
}

/** How road tiles join into paths. A diagonal is left out where the road goes round the corner anyway. */
export function pave(roads: readonly Tile[]): Paving {
  const keyOf = (x: number, y: number): number => y * 256 + x;
  const paved = new Map(roads.map((road) => [keyOf(road.x, road.y), road]));
  const stretches: [Tile, Tile][] = [];
  const squares: Tile[] = [];
  for (const road of roads) {
    const at = (dx: number, dy: number): Tile | undefined =>
      paved.get(keyOf(road.x + dx, road.y + dy));
    const [left, right, below] = [at(-1, 0), at(1, 0), at(0, 1)];
    const neighbours = [right, below, !below && !right && at(1, 1), !below && !left && at(-1, 1)];
    for (const other of neighbours) if (other) stretches.push([road, other]);
    if (right && below && at(1, 1)) squares.push(road);
  }
  return { stretches, squares };
}
