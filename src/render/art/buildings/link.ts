import { gauge } from '../energy.ts';
import { downwards, fill, mirrored, oval, shadow, slab, solid, stroke } from '../pen.ts';
import type { Painter } from './material.ts';

/** A lantern between two horns. */
export const link: Painter = (pen, share, { wax, trim }) => {
  shadow(pen, 5, 30, 44, 20);
  solid(pen, oval(0, 29, 27, 12), downwards(pen, 14, 42, trim));
  mirrored(pen, () =>
    solid(pen, 'M0 32C30 32 50 0 28-36 34-6 22 16 0 17Z', downwards(pen, -36, 44, wax), 4),
  );
  fill(pen, slab(0, 24.5, 8, 14, 0), downwards(pen, -36, 44, wax));
  gauge(pen, 'M0-48 19-17 0 12-19-17Z', -48, 12, share);
  stroke(pen, 'M0-48 19-17 0 12-19-17Z', trim[0], 2.5);
  stroke(pen, 'M-10-19-3-31', '#ffffff90', 2.5);
};
