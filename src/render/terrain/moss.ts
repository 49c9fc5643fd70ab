import type { Pen } from '../art/art.ts';
import { fill, placed } from '../art/pen.ts';
import type { Area } from '../geometry/area.ts';
import { tabulate } from '../geometry/area.ts';
import { mix, smoothStep } from '../geometry/easing.ts';
import { noise } from '../geometry/noise.ts';
import { outlines, weathered } from '../geometry/outlines.ts';
import { blended, curves, wash } from './brushes.ts';
import type { Land } from './land.ts';

/** The open ground: blue in the hollows, green where the last light falls, dark under the rock. */
export function paintMoss(pen: Pen, { terrain, inner, depth, sharpness }: Land): void {
  const rock = tabulate(inner, (x, y) => Math.min(1, depth(x, y)), 1);
  wash(pen, inner, sharpness > 24 ? 4 : 2, (x, y) => {
    const lush = smoothStep(noise(x / 4, y / 4, 1) * 0.9 + noise(x / 1.4, y / 1.4, 2) * 0.35 - 0.1);
    const offCentre = Math.hypot(x / terrain.width - 0.44, y / terrain.height - 0.42);
    const shelter = blended(rock, x - 0.15, y - 0.25);
    const light = (1.1 - offCentre * 0.36) * (1 - shelter * 0.5);
    return [
      mix(48, 78, lush) * light,
      mix(104, 130, lush) * light,
      mix(102, 98, lush) * (light * 0.8 + 0.2),
      255,
    ];
  });
  const grain = sharpness > 24 ? 4 : 2;
  const lushness = (x: number, y: number): number =>
    noise(x / 2.3, y / 1.7, 3) * 0.75 + noise(x * 1.3, y * 1.5, 4) * 0.25;
  const cushions = patches(inner, grain, (x, y) => lushness(x, y) > 0.6);
  placed(pen, { y: 0.04 }, () => fill(pen, cushions, '#12384018'));
  fill(pen, cushions, '#b4e08a1c');
  fill(
    pen,
    patches(inner, grain, (x, y) => lushness(x, y) < 0.27),
    '#1a3a5418',
  );
}

/** Blobs with scalloped edges, traced on a lattice `grain` times finer than the tiles. */
export function patches(
  area: Area,
  grain: number,
  grows: (x: number, y: number) => boolean,
): Path2D {
  const fine = {
    left: area.left * grain,
    top: area.top * grain,
    right: area.right * grain,
    bottom: area.bottom * grain,
  };
  const loops = outlines(fine, (x, y) => grows((x + 0.5) / grain, (y + 0.5) / grain));
  return curves(
    loops.map((loop) =>
      weathered(loop, 0.42, 0.83).map(({ x, y }) => ({ x: x / grain, y: y / grain })),
    ),
  );
}
