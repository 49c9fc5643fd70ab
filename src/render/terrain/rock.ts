import type { Point } from '../../game/camera.ts';
import type { Pen } from '../art/art.ts';
import { fill, placed, stroke, within } from '../art/pen.ts';
import { eachTile } from '../geometry/area.ts';
import { hash, noise } from '../geometry/noise.ts';
import { type Loop, outlines, pointBetween, rounded, weathered } from '../geometry/outlines.ts';
import { curves } from './brushes.ts';
import type { Land } from './land.ts';
import { patches } from './moss.ts';

/** How far above and below its foot the face of a cliff reaches, in tiles. */
const RISE = 0.24;
const SINK = 0.08;

/** The rock rises from the ground, and again where it is thick enough for a second ledge. */
export function paintRock(pen: Pen, land: Land): void {
  const { area, depth } = land;
  const high = outlines(
    area,
    (x, y) => depth(x, y) >= 2 && depth(x, y) + noise(x / 1.7, y / 1.7, 5) * 3.4 > 4.2,
  );
  paintLedge(pen, land, land.foot, 0);
  placed(pen, { y: -RISE }, () => {
    paintLedge(
      pen,
      land,
      high.map((loop) => weathered(rounded(weathered(loop, 0.25, 0.9)), 0.08, 2.3)),
      1,
    );
  });
}

function paintLedge(pen: Pen, land: Land, foot: readonly Loop[], storey: number): void {
  const shape = curves(foot);
  placed(pen, { x: 0.13, y: 0.24 }, () => fill(pen, shape, '#0b142c48'));
  placed(pen, { y: SINK }, () => fill(pen, shape, '#20233c'));
  placed(pen, { y: -0.04 }, () => fill(pen, shape, '#30334f'));
  paintCrags(pen, foot);
  placed(pen, { y: -RISE }, () => {
    stroke(pen, shape, '#20233c', 0.05);
    fill(pen, shape, '#4d5074');
    within(pen, shape, () => {
      paintSlabs(pen, land, storey);
      paintLichen(pen, land, storey);
      placed(pen, { x: 0.025, y: 0.03 }, () => stroke(pen, shape, '#b7a6d028', 0.26));
      placed(pen, { x: 0.012, y: 0.016 }, () => stroke(pen, shape, '#d3b8dc90', 0.06));
    });
  });
}

/** Upright facets on the cliffs that face the viewer. Those that lean left catch the light. */
function paintCrags(pen: Pen, foot: readonly Loop[]): void {
  for (const loop of foot) {
    for (const [index, right] of loop.entries()) {
      const left = loop[(index + 1) % loop.length] ?? right;
      if (right.x - left.x < 0.15) continue;
      const luck = hash(Math.round(left.x * 8), Math.round(left.y * 8), 7);
      const [from, to] = [pointBetween(left, right, 0.08), pointBetween(right, left, 0.08)];
      pen.fillStyle = luck + (right.y - left.y) > 0.5 ? '#474a6c' : '#393c5b';
      const bottom = 0.02 - luck * 0.08;
      trace(pen, [
        { x: from.x, y: from.y - RISE - 0.1 },
        { x: to.x, y: to.y - RISE - 0.1 },
        { x: to.x - 0.03, y: to.y + bottom - 0.03 },
        { x: from.x + 0.04, y: from.y + bottom },
      ]);
      pen.fill();
    }
  }
}

function trace(pen: Pen, loop: Loop): void {
  pen.beginPath();
  for (const { x, y } of loop) pen.lineTo(x, y);
}

const SLAB_COLOURS = ['#585b82', '#5e6088', '#54587d', '#65658e', '#5a5a80'];

/** Six-sided stones, laid like a warped honeycomb. */
function paintSlabs(pen: Pen, { area, depth }: Land, storey: number): void {
  const [across, down] = [1.3, 0.95];
  const corner = (column: number, row: number): Point => ({
    x: (column / 2 + (hash(column, row, storey) - 0.5) * 0.46) * across,
    y:
      (row + ((column + row) % 2 === 0 ? 0.15 : -0.15) + (hash(column, row, 8) - 0.5) * 0.5) * down,
  });
  const lattice = {
    left: Math.floor(area.left / across),
    right: Math.ceil(area.right / across),
    top: Math.floor(area.top / down),
    bottom: Math.ceil(area.bottom / down),
  };
  eachTile(lattice, (cell, row) => {
    const column = cell * 2 + (row & 1);
    const centre = { x: ((column + 1) / 2) * across, y: (row + 0.5) * down };
    if (storey > 0 && depth(Math.floor(centre.x), Math.floor(centre.y)) < 1) return;
    const corners = [
      corner(column, row),
      corner(column + 1, row),
      corner(column + 2, row),
      corner(column + 2, row + 1),
      corner(column + 1, row + 1),
      corner(column, row + 1),
    ];
    const slab = rounded(
      corners.map((point) => pointBetween(point, centre, 0.05)),
      0.14,
    );
    trace(pen, slab);
    pen.fillStyle =
      SLAB_COLOURS[Math.floor(hash(cell, row, 9 + storey) * SLAB_COLOURS.length)] ?? '';
    pen.fill();
    trace(pen, [...slab.slice(-2), ...slab.slice(0, 2)]);
    pen.strokeStyle = '#c4b4e024';
    pen.lineWidth = 0.035;
    pen.stroke();
  });
}

function paintLichen(pen: Pen, { area, sharpness }: Land, storey: number): void {
  const thickness = (x: number, y: number): number =>
    noise(x / 2, y / 2, 6 + storey) * 0.72 + noise(x * 1.6, y * 1.8, 13) * 0.28;
  const grain = sharpness > 24 ? 4 : 2;
  const cover = patches(area, grain, (x, y) => thickness(x, y) > 0.62);
  placed(pen, { y: 0.05 }, () => fill(pen, cover, '#27404e'));
  fill(pen, cover, '#3f6c66');
  fill(
    pen,
    patches(area, grain, (x, y) => thickness(x, y + 0.06) > 0.7),
    '#4f7f6b',
  );
}
