import { AMBER } from '../../palette.ts';
import { nugget } from '../energy.ts';
import { downwards, fill, halo, shadow, slab, solid, stroke } from '../pen.ts';
import type { Painter } from './material.ts';

/** A low wicker tray, wide enough to show round a creep that stands in it. */
export const container: Painter = (pen, share) => {
  shadow(pen, 4, 12, 60, 50);
  solid(pen, slab(0, 5, 86, 76, 20), '#6a4540');
  for (let x = -30; x <= 30; x += 12) stroke(pen, `M${x} 32V40`, '#3e2733', 2.5);
  const rim = slab(0, -3, 86, 72, 20);
  fill(pen, rim, downwards(pen, -40, 34, ['#dcb48e', '#a97a5e']));
  pen.setLineDash([1, 9]);
  stroke(pen, slab(0, -3, 77, 63, 16), '#6a454090', 4);
  pen.setLineDash([]);
  const bed = slab(0, -3, 66, 52, 12);
  solid(pen, bed, downwards(pen, -30, 24, ['#251c2c', '#4d3640']), 3);
  halo(pen, 0, 0, 56, AMBER, share * 0.7);
  const count = Math.ceil(share * 12);
  for (let index = count - 1; index >= 0; index--) {
    const row = Math.floor(index / 4);
    nugget(
      pen,
      ([-7.5, 7.5, -22, 22][index % 4] ?? 0) + (row % 2) * 2 - 1,
      12 - row * 15 - (index % 2) * 2,
      8.5,
    );
  }
};
