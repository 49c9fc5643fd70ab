import { faded } from '../../palette.ts';
import { gauge } from '../energy.ts';
import { downwards, fill, hexagon, shadow, solid, stroke } from '../pen.ts';
import type { Painter } from './material.ts';

/** One cell of a honeycomb. */
export const extension: Painter = (pen, share, { wax }) => {
  shadow(pen, 5, 20, 46, 26);
  solid(pen, 'M-36-7-18-34H18L36-7V7L18 34H-18L-36 7Z', wax[1]);
  fill(pen, 'M18 20 36-7V7L18 34Z', wax[2]);
  fill(pen, 'M-18 20H18V34H-18Z', faded(wax[2], 0.55));
  fill(pen, hexagon(0, -7, 36, 31), downwards(pen, -34, 40, [wax[0], wax[1]]));
  gauge(pen, hexagon(0, -7, 24, 20.5), -25, 11, share);
  stroke(pen, 'M-16-9-10-18', '#ffffff80', 3);
};
