import { faded, INK } from '../../palette.ts';
import { gauge, HOLLOW } from '../energy.ts';
import {
  ball,
  cord,
  downwards,
  fill,
  hexagon,
  oval,
  shadow,
  solid,
  stroke,
  within,
} from '../pen.ts';
import type { Painter } from './material.ts';

/** A coiled hive with a window and a door. */
export const spawn: Painter = (pen, share, { wax, trim }) => {
  shadow(pen, 7, 33, 70, 30);
  solid(pen, oval(0, 31, 55, 19), downwards(pen, 14, 50, [wax[1], wax[2]]));
  cord(pen, 'M0-54Q0-63 3-67', trim[1], 3);
  solid(
    pen,
    'M2-64Q6-79 23-75 19-60 2-64ZM0-62Q-5-74-18-70-14-59 0-62Z',
    downwards(pen, -78, -56, trim),
    4,
  );
  const coils = [
    [23, 49],
    [7, 50],
    [-9, 46],
    [-24, 38],
    [-37, 27],
    [-48, 14],
  ] as const;
  const shapes = coils.map(([y, across]) => oval(0, y, across, 6 + across * 0.3));
  for (const coil of shapes) stroke(pen, coil, INK, 5);
  for (const [index, coil] of shapes.entries()) {
    if (index > 0)
      within(pen, shapes[index - 1] ?? coil, () => stroke(pen, coil, faded(wax[2], 0.75), 5));
    fill(pen, coil, ball(pen, -2, -6, 56, wax));
  }
  const door = 'M-12 44V37A12 11 0 0 1 12 37V44Q0 46-12 44Z';
  solid(pen, door, downwards(pen, 26, 46, HOLLOW), 3);
  solid(pen, hexagon(0, -4, 29, 26), downwards(pen, -30, 22, trim), 4);
  gauge(pen, hexagon(0, -4, 22, 19.5), -24, 16, share);
  stroke(pen, 'M-15-7-9-17', '#ffffff90', 3);
};
