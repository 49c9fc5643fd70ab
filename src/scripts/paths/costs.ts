import { blocks } from '../../world/state/footing.ts';
import { groundAt, type Terrain } from '../../world/state/terrain.ts';
import type { Owner } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { cellOf, GROUNDS, IMPASSABLE, MODE, SIZE, tileOfCell } from '../protocol.ts';

/** The terrain as a script reads it: one mask for each tile, row after row. */
export function terrainMasks(terrain: Terrain): Uint8Array {
  const maskAt = (index: number): number =>
    GROUNDS.indexOf(groundAt(terrain, { x: index % SIZE, y: Math.floor(index / SIZE) }));
  return Uint8Array.from({ length: SIZE * SIZE }, (_, index) => maskAt(index));
}

/** Writes the room's roads and obstacles into a cost matrix, and leaves other cells as they are. */
export function markRoom(matrix: Uint8Array, world: World, owner: Owner, mode: number): Uint8Array {
  const mark = ({ x, y }: Tile, cost: number): void => {
    matrix[cellOf(x, y)] = cost;
  };
  const structures = [...world.structures];
  if (!(mode & MODE.ignoreRoads))
    for (const each of structures) if (each.type === 'road') mark(each, 1);
  if (!(mode & MODE.ignoreStructures)) {
    for (const each of structures) if (blocks(each, owner)) mark(each, IMPASSABLE);
    for (const site of world.sites) if (blocks(site, owner)) mark(site, IMPASSABLE);
  }
  for (const source of world.sources) mark(source, IMPASSABLE);
  if (world.controller) mark(world.controller, IMPASSABLE);
  if (!(mode & MODE.ignoreCreeps)) for (const creep of world.creeps) mark(creep, IMPASSABLE);
  return matrix;
}

/** The cost of a step onto each cell of bare terrain. */
export function groundCosts(masks: Uint8Array, plainCost: number, swampCost: number): Uint8Array {
  const prices = GROUNDS.map(
    (ground) => ({ plain: plainCost, swamp: swampCost, wall: IMPASSABLE })[ground],
  );
  return masks.map((_, cell) => {
    const { x, y } = tileOfCell(cell);
    return prices[masks[y * SIZE + x] ?? 0] ?? IMPASSABLE;
  });
}

/** Lays a matrix over costs, which show through where it has 0. Gives the least cost that it laid. */
export function overlay(costs: Uint8Array, matrix: Uint8Array): number {
  let least = IMPASSABLE;
  for (let cell = 0; cell < costs.length; cell++) {
    const cost = matrix[cell];
    if (!cost) continue;
    costs[cell] = cost;
    least = Math.min(least, cost);
  }
  return least;
}
