import type { Pen } from '../art/art.ts';
import { tabulate } from '../geometry/area.ts';
import { mix, smoothStep } from '../geometry/easing.ts';
import { noise } from '../geometry/noise.ts';
import { blended, wash } from './brushes.ts';
import { FINE_DETAIL, type Land } from './land.ts';

/** The open ground: blue in the hollows, green where the last light falls, dark under the rock. */
export function paintMoss(pen: Pen, { terrain, inner, depth, sharpness }: Land): void {
  const rock = tabulate(inner, (x, y) => Math.min(1, depth(x, y)), 1);
  wash(pen, inner, sharpness < FINE_DETAIL ? 2 : 3, (x, y) => {
    const lush = smoothStep(noise(x / 4, y / 4, 1) * 0.9 + noise(x / 1.4, y / 1.4, 2) * 0.35 - 0.1);
    const offCentre = Math.hypot(x / terrain.width - 0.44, y / terrain.height - 0.42);
    const shelter = blended(rock, x - 0.15, y - 0.25);
    const light = (1.17 - offCentre * 0.42) * (1 - shelter * 0.5);
    return [
      mix(48, 78, lush) * light,
      mix(104, 130, lush) * light,
      mix(102, 98, lush) * (light * 0.8 + 0.2),
      255,
    ];
  });
}
