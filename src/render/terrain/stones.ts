import type { Point } from '../../game/view/camera.ts';
import type { Pen } from '../art/art.ts';
import { TURN } from '../art/pen.ts';
import { eachTile } from '../geometry/area.ts';
import { clamp } from '../geometry/easing.ts';
import { hash } from '../geometry/noise.ts';
import { pointBetween, rounded } from '../geometry/outlines.ts';
import { blend } from '../palette.ts';
import { dab, polygon } from './brushes.ts';
import { FINE_DETAIL, type Land } from './land.ts';
import { species } from './scenery.ts';

/** Rock, from deep shade at 0 to the rose of the last light at 1. */
export function rockTone(light: number): string {
  const share = clamp(light) * 2;
  return share < 1 ? blend('#1d2038', '#525a80', share) : blend('#525a80', '#c2aac6', share - 1);
}

/** How squarely the light, from the top left, meets the outer side of a clockwise edge: -1 to 1. */
export function exposure(from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return (dx * 0.8 - dy * 0.6) / Math.hypot(dx, dy);
}

export const BOULDER = species('boulder', 64, (pen, next) => {
  const start = next() * TURN;
  const foot = Array.from({ length: 7 }, (_, corner) => {
    const [angle, out] = [start + ((corner + next() * 0.5) * TURN) / 7, 42 + next() * 10];
    return { x: Math.cos(angle) * out, y: Math.sin(angle) * out * 0.84 };
  });
  const top = foot.map((corner) => pointBetween(corner, { x: -8, y: -38 }, 0.3 + next() * 0.16));
  dab(pen, 8, 12, 50, 38, '#0b102848');
  polygon(pen, rounded(foot, 0.14), rockTone(0.3));
  pen.clip();
  for (const [index, from] of foot.entries()) {
    const after = (index + 1) % foot.length;
    const to = foot[after] ?? from;
    polygon(
      pen,
      [from, to, top[after] ?? to, top[index] ?? from],
      rockTone(0.44 + exposure(from, to) * 0.29),
    );
  }
  polygon(pen, rounded(top, 0.1), rockTone(0.68));
  pen.translate(1, 1.6);
  polygon(pen, rounded(top, 0.1), rockTone(0.56));
});

const SLAB = { across: 1.25, down: 0.92 };

function slabCorner(column: number, row: number): Point {
  const zigzag = (column + row) % 2 === 0 ? 0.15 : -0.15;
  return {
    x: (column / 2 + (hash(column, row, 7) - 0.5) * 0.46) * SLAB.across,
    y: (row + zigzag + (hash(column, row, 8) - 0.5) * 0.5) * SLAB.down,
  };
}

const SLAB_CORNERS = [
  [0, 0],
  [1, 0],
  [2, 0],
  [2, 1],
  [1, 1],
  [0, 1],
] as const;

/** The top of the rock: six-sided stones, laid like a warped honeycomb. */
export function paintSlabs(pen: Pen, { area, depth, night, sharpness }: Land): void {
  const lattice = {
    left: Math.floor(area.left / SLAB.across),
    right: Math.ceil(area.right / SLAB.across),
    top: Math.floor(area.top / SLAB.down),
    bottom: Math.ceil(area.bottom / SLAB.down),
  };
  eachTile(lattice, (cell, row) => {
    const column = cell * 2 + (row & 1);
    const centre = { x: ((column + 1) / 2) * SLAB.across, y: (row + 0.5) * SLAB.down };
    const corners = SLAB_CORNERS.map(([dx, dy]) => slabCorner(column + dx, row + dy));
    if (night(centre.x, centre.y) > 0.93) return;
    if (corners.every(({ x, y }) => depth(Math.floor(x), Math.floor(y)) === 0)) return;
    const slab = corners.map((corner) => pointBetween(corner, centre, 0.05));
    const light = 0.42 + hash(cell, row, 9) * 0.13;
    if (sharpness < FINE_DETAIL) return polygon(pen, slab, rockTone(light));
    const worn = rounded(slab, 0.14);
    polygon(pen, worn, rockTone(light + 0.07));
    const lowCorner = { x: centre.x + 0.4, y: centre.y + 0.5 };
    polygon(
      pen,
      worn.map((corner) => pointBetween(corner, lowCorner, 0.04)),
      rockTone(light),
    );
  });
}
