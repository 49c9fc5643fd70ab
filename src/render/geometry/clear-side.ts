import type { Point, Size } from '../../game/view/camera.ts';

/** Eighths of a turn from straight up, the best first. */
const SIDES = [0, 1, -1, 2, -2, 4, 3, -3];

/** Half the width of a building, in tiles. */
const BODY = 0.45;

export interface Perch extends Point {
  /** Radians, clockwise from straight above the tile. */
  readonly turn: number;
}

/** Where a round sign at some distance from a tile hides the least, and stays in the room. */
export function clearSide(
  tile: Point,
  distance: number,
  radius: number,
  things: readonly Point[],
  room: Size,
): Perch {
  let best = { x: tile.x, y: tile.y, turn: 0 };
  let least = Infinity;
  for (const side of SIDES) {
    const turn = (side * Math.PI) / 4;
    const x = tile.x + Math.sin(turn) * distance;
    const y = tile.y - Math.cos(turn) * distance;
    const margin = Math.min(x, y, room.width - 1 - x, room.height - 1 - y) + 0.5;
    let hidden = 2 * Math.max(0, radius - margin);
    for (const thing of things)
      hidden += Math.max(0, radius + BODY - Math.hypot(thing.x - x, thing.y - y));
    if (hidden < least) [best, least] = [{ x, y, turn }, hidden];
  }
  return best;
}
