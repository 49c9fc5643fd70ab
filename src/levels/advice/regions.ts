import type { LevelObject } from '../../run/level.ts';
import {
  isInside,
  type Terrain,
  tileAtIndex,
  tileIndex,
  tilesInRange,
} from '../../world/state/terrain.ts';
import type { Tile } from '../../world/state/tile.ts';
import { finishedType } from '../objects.ts';

/** The regions that have a tile within range of a place. Creeps can walk all over one region. */
export type Regions = (place: Tile, range: number) => number[];

const BLOCKED = 0;
const UNSEEN = -1;

/** Splits the room's open ground, tunnels included, at the obstacles. */
export function regionsOf(
  terrain: Terrain,
  objects: readonly LevelObject[],
  isObstacle: (object: LevelObject) => boolean,
): Regions {
  const { width, height, tiles } = terrain;
  const regions = new Int16Array(width * height).map((_, at) =>
    tiles[at] === '#' ? BLOCKED : UNSEEN,
  );
  const inside = objects.filter((object) => isInside(terrain, object));
  for (const each of inside)
    if (finishedType(each) === 'road') regions[tileIndex(terrain, each)] = UNSEEN;
  for (const each of inside) if (isObstacle(each)) regions[tileIndex(terrain, each)] = BLOCKED;

  let region = BLOCKED;
  for (let start = regions.indexOf(UNSEEN); start >= 0; start = regions.indexOf(UNSEEN, start)) {
    regions[start] = ++region;
    const queue = [start];
    for (const tile of queue) {
      for (const next of tilesInRange(terrain, tileAtIndex(terrain, tile), 1)) {
        if (regions[next] !== UNSEEN) continue;
        regions[next] = region;
        queue.push(next);
      }
    }
  }
  return (place, range) =>
    tilesInRange(terrain, place, range)
      .map((tile) => regions[tile] ?? BLOCKED)
      .filter((each) => each !== BLOCKED);
}
