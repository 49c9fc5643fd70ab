import { faded, INK } from '../../palette.ts';
import { downwards, fill, shadow, slab, solid, stroke } from '../pen.ts';
import type { Painter } from './material.ts';

export const constructedWall: Painter = (pen, _share, { wax }) => {
  shadow(pen, 5, 26, 62, 34);
  solid(pen, slab(0, 0, 94, 92, 11), wax[2]);
  stroke(pen, 'M-16 28V45M16 28V45', faded(INK, 0.5), 3);
  const bricks = [
    [-23.5, -34, 44],
    [23.5, -34, 44],
    [-35, -10, 21],
    [0, -10, 44],
    [35, -10, 21],
    [-23.5, 14, 44],
    [23.5, 14, 44],
  ] as const;
  for (const [x, y, width] of bricks) {
    fill(pen, slab(x, y, width, 21, 6), downwards(pen, y - 20, y + 12, [wax[0], wax[1]]));
  }
};
