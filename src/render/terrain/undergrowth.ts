import type { Pen } from '../art/art.ts';
import { eachTile } from '../geometry/area.ts';
import { hash, noise, scatter } from '../geometry/noise.ts';
import { FINE_DETAIL, type Land } from './land.ts';
import { FERN, HOUSELEEK, SHRUB } from './large-plants.ts';
import { sower } from './scenery.ts';
import { CLOVER, CUSHION, FLOWERS, MUSHROOMS, NAP, PEBBLES, TUFT } from './small-plants.ts';
import { BOULDER } from './stones.ts';

/** Where things grow thickly, from 0 to 1. */
function lushness(x: number, y: number): number {
  return noise(x / 2.3, y / 1.9, 3);
}

/** The texture of the ground. Pools and rock cover what spills over their edges. */
export function plantCarpet(pen: Pen, { inner, ground, sharpness }: Land): void {
  const sow = sower(pen);
  eachTile(inner, (x, y) => {
    if (ground(x, y) !== 'plain') return;
    const next = scatter(x, y, 25);
    if (next() < lushness(x, y) * 2 - 0.75) sow(CUSHION, { x: x + next(), y: y + next() }, 1.3);
    if (sharpness >= FINE_DETAIL)
      sow(NAP, { x: x + 0.3 + next() * 0.4, y: y + 0.3 + next() * 0.4 });
  });
}

export function plantMeadow(pen: Pen, { inner, ground }: Land): void {
  const sow = sower(pen);
  eachTile(inner, (x, y) => {
    if (ground(x, y) !== 'plain') return;
    const next = scatter(x, y, 30);
    const spot = { x: x + 0.25 + next() * 0.5, y: y + 0.34 + next() * 0.26 };
    const isUnderCliff = ground(x, y - 1) === 'wall';
    const isByRock = isUnderCliff || ground(x - 1, y) === 'wall' || ground(x + 1, y) === 'wall';
    const luck = next();
    if (isUnderCliff)
      sow(next() < 0.6 ? TUFT : PEBBLES, { x: x + 0.2 + next() * 0.6, y: y + 0.24 }, 1.2);
    if (luck < lushness(x, y) * 0.55) sow(next() < 0.65 ? TUFT : CLOVER, spot);
    else if (luck > 0.94) sow(FLOWERS, spot);
    else if (luck > 0.9) sow(PEBBLES, spot);
    else if (isByRock && luck > 0.72) sow(luck > 0.82 ? MUSHROOMS : CLOVER, spot);
  });
}

/** Boulders and thickets. They grow larger away from the edge, and never hang over open ground. */
export function plantRock(pen: Pen, { area, depth, night }: Land): void {
  const sow = sower(pen);
  eachTile(area, (x, y) => {
    const deep = depth(x, y);
    if (deep === 0 || night(x, y) > 0.93) return;
    const next = scatter(x, y, 40);
    const play = deep < 2 ? 0.2 : 0.7;
    const spot = { x: x + 0.5 + (next() - 0.5) * play, y: y + 0.22 + (next() - 0.5) * play };
    const isThicket = noise(x / 2.4, y / 2.4, 6) + (hash(x, y, 41) - 0.5) * 0.45 > 0.47;
    const luck = next();
    if (deep < 2) {
      if (isThicket && luck < 0.55)
        sow(luck < 0.25 ? SHRUB : luck < 0.45 ? FERN : HOUSELEEK, spot, 0.8);
      else if (luck < 0.2) sow(BOULDER, spot, 0.55);
      else if (luck < 0.3) sow(MUSHROOMS, spot, 1.3);
      else if (luck > 0.7) sow(luck > 0.85 ? TUFT : PEBBLES, spot, 1.2);
    } else if (luck < (deep < 3 ? 0.7 : 0.4)) {
      const kind = !isThicket ? BOULDER : next() < 0.6 ? SHRUB : FERN;
      sow(kind, spot, deep >= 3 ? 2.2 : 1.5);
    }
  });
}
