import { faded, INK } from '../../palette.ts';
import { ball, fill, hexagon, mirrored, slab, solid, stroke } from '../pen.ts';
import type { Painter } from './material.ts';

/** A see-through shield, so that what it guards stays in view. */
export const rampart: Painter = (pen, _share, { trim }) => {
  const pane = slab(0, 0, 92, 92, 22);
  fill(
    pen,
    pane,
    ball(pen, 0, 0, 56, [faded(trim[0], 0.3), faded(trim[0], 0.08), faded(trim[1], 0.5)]),
  );
  stroke(pen, pane, faded(INK, 0.5), 7);
  stroke(pen, pane, trim[0], 3);
  stroke(pen, 'M-36-14Q-38-37-14-37', '#ffffffa0', 4);
  for (const y of [-39, 39]) mirrored(pen, () => solid(pen, hexagon(39, y, 8), trim[0], 3));
};
