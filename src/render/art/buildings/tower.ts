import { gauge } from '../energy.ts';
import { ball, shadow, slab, solid } from '../pen.ts';
import type { Painter } from './material.ts';

/** A stalk with a thorny bud. */
export const tower: Painter = (pen, share, { wax, trim }) => {
  shadow(pen, 8, 32, 52, 22);
  solid(
    pen,
    'M-17-30C-17 0-20 20-38 33-30 42-20 39-14 38-6 46 6 46 14 38 20 39 30 42 38 33 20 20 17 0 17-30Z',
    ball(pen, 0, 6, 42, wax),
  );
  gauge(pen, slab(0, 12, 17, 38, 8), -7, 31, share);
  solid(pen, 'M0-76C8-62 21-54 21-38H-21C-21-54-8-62 0-76Z', ball(pen, 0, -50, 24, trim));
  solid(
    pen,
    'M-35-54-17-40-9-50 0-38 9-50 17-40 35-54C35-26 20-16 0-16S-35-26-35-54Z',
    ball(pen, 0, -36, 34, wax),
  );
};
