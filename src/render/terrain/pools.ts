import type { Pen } from '../art/art.ts';
import { fill, placed, stroke, within } from '../art/pen.ts';
import { eachTile, tabulate } from '../geometry/area.ts';
import { mix, smoothStep } from '../geometry/easing.ts';
import { noise, scatter } from '../geometry/noise.ts';
import { type Outline, outlines, rounded, weathered } from '../geometry/outlines.ts';
import { blended, outlinePath, wash } from './brushes.ts';
import { FINE_DETAIL, type Land } from './land.ts';
import { sower } from './scenery.ts';
import { PEBBLES, TUFT } from './small-plants.ts';
import { DUCKWEED, LILY, REEDS } from './water-plants.ts';

/** Water runs on under the rock, so that no strip of dry ground seems to lead round it. */
function wetness({ inner, ground }: Land): (x: number, y: number) => number {
  const isWet = (x: number, y: number): boolean => {
    if (ground(x, y) !== 'wall') return ground(x, y) === 'swamp';
    const sides = [ground(x - 1, y), ground(x + 1, y), ground(x, y - 1), ground(x, y + 1)];
    const corners = [
      ground(x - 1, y - 1),
      ground(x + 1, y - 1),
      ground(x - 1, y + 1),
      ground(x + 1, y + 1),
    ];
    return !sides.includes('plain') && (sides.includes('swamp') || corners.includes('swamp'));
  };
  return tabulate(inner, (x, y) => Number(isWet(x, y)), 0);
}

function shoresOf(land: Land): Outline[] {
  const wet = wetness(land);
  return outlines(land.inner, (x, y) => wet(x, y) === 1).map((loop) =>
    rounded(weathered(loop, 0.12, 0.8)),
  );
}

export function draftPools(pen: Pen, land: Land): void {
  fill(pen, outlinePath(shoresOf(land).map((loop) => rounded(loop))), '#1c3c46');
}

export function paintPools(pen: Pen, land: Land): void {
  const wet = wetness(land);
  const shores = shoresOf(land);
  if (shores.length === 0) return;
  const water = outlinePath(shores.map((loop) => rounded(rounded(weathered(loop, 0.06, 1.9)))));
  const mud = outlinePath(shores.map((loop) => rounded(weathered(rounded(loop), 0.1, 2.7))));
  stroke(pen, mud, '#2a444038', 0.46);
  stroke(pen, mud, '#5d6250', 0.22);
  fill(pen, mud, '#5d6250');
  placed(pen, { y: -0.05 }, () => fill(pen, water, '#2c3334'));
  within(pen, water, () => {
    wash(pen, land.inner, land.sharpness < FINE_DETAIL ? 2 : 3, (x, y) => {
      const deep = smoothStep((blended(wet, x, y - 0.1) - 0.45) * 1.9);
      const sky = smoothStep(noise((x + y) / 2.5, y * 1.1, 21) * 1.6 - 0.6) * deep;
      return [
        mix(40, 20, deep) + sky * 18,
        mix(86, 49, deep) + sky * 14,
        mix(90, 66, deep) + sky * 26,
        255,
      ];
    });
    stroke(pen, water, '#9fe0d060', 0.06);
  });
  plantPools(pen, land);
}

function plantPools(pen: Pen, { inner, ground }: Land): void {
  const sow = sower(pen);
  eachTile(inner, (x, y) => {
    if (ground(x, y) !== 'swamp') return;
    const next = scatter(x, y, 20);
    const [glint, length] = [
      `${x + 0.2 + next() * 0.3} ${y + 0.3 + next() * 0.45}`,
      0.12 + next() * 0.2,
    ];
    if (next() < 0.6)
      stroke(pen, `M${glint}h${length}m${-length * 0.5} .08h${length * 0.7}`, '#b8c0f038', 0.03);
    const isShore = [ground(x, y - 1), ground(x - 1, y), ground(x + 1, y)].includes('plain');
    const luck = next();
    const spot = { x: x + 0.32 + next() * 0.36, y: y + 0.36 + next() * 0.3 };
    if (luck < 0.24) sow(LILY, spot);
    else if (isShore && luck < 0.72) sow(REEDS, spot);
    else if (isShore) sow(DUCKWEED, spot);
    if (ground(x, y + 1) === 'plain')
      sow(next() < 0.6 ? TUFT : PEBBLES, { x: x + 0.3 + next() * 0.4, y: y + 1.04 }, 1.2);
  });
}
