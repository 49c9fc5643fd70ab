import type { Mark } from '../../game/view/scene.ts';
import { CORAL, faded, INK, MINT, PAPER } from '../palette.ts';
import { type Art, art } from './art.ts';
import { fill, mirrored, oval, solid, stroke } from './pen.ts';

/** A burrow, with eyes in the dark. */
const BURROW = art('burrow', 58, (pen) => {
  solid(pen, oval(0, 4, 44, 34), '#6b4a52', 4);
  fill(pen, oval(0, 6, 35, 25), '#14101c');
  mirrored(pen, () => fill(pen, 'M5 8 21-2C23 8 16 13 5 8Z', CORAL));
  pen.setLineDash([9, 9]);
  stroke(pen, oval(0, 4, 53, 43), faded(CORAL, 0.8), 3.5);
});

const SHIELD = art('shield', 26, (pen) => {
  solid(pen, 'M0-20 17-14V0C17 10 10 17 0 21-10 17-17 10-17 0V-14Z', MINT, 4);
  fill(pen, 'M0 10C-14 1-9-10 0-4 9-10 14 1 0 10Z', INK);
});

const WARNING = art('warning', 36, (pen) => {
  solid(pen, 'M0-28 30 22H-30Z', CORAL);
  stroke(pen, 'M0-9V5M0 14V14.5', PAPER, 6);
});

export const SIGNS: Readonly<Record<Mark['kind'], Art>> = {
  raid: BURROW,
  protected: SHIELD,
  problem: WARNING,
};
