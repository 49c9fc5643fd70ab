import type { Pen } from '../art/art.ts';
import { eachTile } from '../geometry/area.ts';
import { noise, scatter } from '../geometry/noise.ts';
import { dab } from './brushes.ts';
import type { Land } from './land.ts';
import { fern, flowers, houseleek, mushrooms, pebbles, plant, tuft } from './plants.ts';

/** Below this many device pixels a tile, specks are only dirt on the screen. */
const FINE_DETAIL = 24;

export function plantMeadow(pen: Pen, { inner, ground, sharpness }: Land): void {
  eachTile(inner, (x, y) => {
    if (ground(x, y) !== 'plain') return;
    const next = scatter(x, y, 30);
    const spot = { x: x + 0.2 + next() * 0.6, y: y + 0.3 + next() * 0.55 };
    const byRock = [ground(x, y - 1), ground(x - 1, y), ground(x + 1, y)].includes('wall');
    const luck = next();
    if (luck < noise(x / 2.3, y / 1.7, 3) * 0.6) plant(pen, tuft, spot, next);
    else if (luck > 0.95) plant(pen, flowers, spot, next);
    else if (luck > 0.89) plant(pen, pebbles, spot, next);
    else if (byRock && luck > 0.7) plant(pen, luck > 0.8 ? mushrooms : pebbles, spot, next);
    if (sharpness < FINE_DETAIL) return;
    for (const colour of ['#c8f0a024', '#c8f0a018', '#0c2c3820', '#0c2c3818']) {
      const size = 0.018 + next() * 0.028;
      dab(pen, x + next(), y + next(), size * 1.4, size, colour);
    }
  });
}

/** Large plants grow only where they cannot hang over open ground. */
export function plantRock(pen: Pen, { area, depth, sharpness }: Land): void {
  const plenty = sharpness < FINE_DETAIL ? 0.5 : 1;
  eachTile(area, (x, y) => {
    const deep = depth(x, y);
    if (deep === 0) return;
    const next = scatter(x, y, 40);
    const spot = { x: x + 0.35 + next() * 0.3, y: y + 0.15 + next() * 0.25 };
    const luck = next() / plenty / (noise(x / 2, y / 2, 6) + 0.35);
    if (luck < 0.13) plant(pen, fern, spot, next, Math.min(1.7, deep * 0.72));
    else if (luck < 0.2) plant(pen, houseleek, spot, next, Math.min(1.3, deep * 0.8));
    else if (luck < 0.27) plant(pen, mushrooms, spot, next, 1.3);
    else if (luck < 0.42) plant(pen, tuft, spot, next, 1.15);
  });
}
