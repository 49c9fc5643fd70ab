import { gauge } from '../energy.ts';
import {
  ball,
  cord,
  downwards,
  mirrored,
  oval,
  shadow,
  slab,
  solid,
  stroke,
  within,
} from '../pen.ts';
import type { Painter } from './material.ts';

/** A great lidded honey pot. */
export const storage: Painter = (pen, share, { wax, trim }) => {
  shadow(pen, 7, 35, 62, 26);
  mirrored(pen, () => cord(pen, 'M32-28C58-36 62-4 44 4', wax[1], 6));
  const pot = 'M-24-40C-26-28-48-24-48 6-48 32-28 46 0 46S48 32 48 6C48-24 26-28 24-40Z';
  solid(pen, pot, ball(pen, 0, 2, 50, wax));
  within(pen, pot, () => stroke(pen, 'M-50 24Q0 54 50 24M-40-32Q0-14 40-32', trim[1], 5));
  solid(pen, oval(0, -41, 31, 10), downwards(pen, -50, -30, [wax[0], wax[1]]), 4);
  solid(pen, 'M-24-44Q0-70 24-44Q0-35-24-44Z', ball(pen, 0, -46, 22, trim), 4);
  solid(pen, oval(0, -59, 6), wax[0], 4);
  gauge(pen, slab(0, 7, 52, 44, 18), -15, 29, share);
  stroke(pen, 'M-19 4Q-19-7-10-9', '#ffffff80', 3);
};
