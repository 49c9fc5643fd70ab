import type { Point } from '../../game/view/camera.ts';
import { type Area, eachTile, tabulate } from './area.ts';
import { mix } from './easing.ts';
import { noise } from './noise.ts';

/** A closed line: the last point joins the first. */
export type Outline = readonly Point[];

/**
 * The borders of a set of tiles, corner by corner, with the set on the right hand. Tiles that only
 * touch at a corner get separate loops, because a creep can pass between them.
 */
export function outlines(area: Area, isMember: (x: number, y: number) => boolean): Outline[] {
  const member = tabulate(area, (x, y) => Number(isMember(x, y)), 0);
  const stride = area.right - area.left;
  const tracedTops = new Set<number>();
  const loops: Outline[] = [];

  /** Walks from the top edge of a tile, in direction (dx, dy), with the tile on the right. */
  function trace(startX: number, startY: number): Outline {
    const loop: Point[] = [];
    let [x, y, dx, dy] = [startX, startY, 1, 0];
    do {
      if (dx === 1) tracedTops.add(y * stride + x);
      loop.push({ x: x + (1 - dx + dy) / 2, y: y + (1 - dx - dy) / 2 });
      if (!member(x + dx, y + dy)) [dx, dy] = [-dy, dx];
      else if (!member(x + dx + dy, y + dy - dx)) [x, y] = [x + dx, y + dy];
      else [x, y, dx, dy] = [x + dx + dy, y + dy - dx, dy, -dx];
    } while (x !== startX || y !== startY || dx !== 1);
    return loop;
  }

  eachTile(area, (x, y) => {
    if (member(x, y) && !member(x, y - 1) && !tracedTops.has(y * stride + x))
      loops.push(trace(x, y));
  });
  return loops;
}

/** Cuts every corner off, a share of the way along each side (Chaikin's method). */
export function rounded(loop: Outline, share = 0.25): Outline {
  const cut: Point[] = [];
  for (const [index, from] of loop.entries()) {
    const to = loop[(index + 1) % loop.length] ?? from;
    cut.push(pointBetween(from, to, share), pointBetween(to, from, share));
  }
  return cut;
}

/** Nudges each point by at most `amount` along each axis. The nudge depends only on the place. */
export function weathered(loop: Outline, amount: number, frequency: number): Outline {
  return loop.map(({ x, y }) => ({
    x: x + (noise(x * frequency, y * frequency, 11) * 2 - 1) * amount,
    y: y + (noise(x * frequency, y * frequency, 12) * 2 - 1) * amount,
  }));
}

export function pointBetween(from: Point, to: Point, share: number): Point {
  return { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };
}
