import { CORAL, faded, INK, MINT, PAPER } from '../palette.ts';
import { art } from './art.ts';
import { cord, fill, oval, placed, slab, solid, stroke, TURN } from './pen.ts';

export const CURSOR = art('cursor', 58, (pen) => {
  for (let quarter = 0; quarter < 4; quarter++) {
    placed(pen, { turn: (quarter * TURN) / 4 }, () =>
      cord(pen, 'M24-49H38Q49-49 49-38V-24', PAPER, 7),
    );
  }
});

export const OPEN_TILE = art('open', 50, (pen) => {
  fill(pen, slab(0, 0, 94, 94, 12), faded(MINT, 0.07));
  stroke(pen, slab(0, 0, 94, 94, 12), faded(MINT, 0.2), 2);
});

export const SHUT_TILE = art('shut', 50, (pen) =>
  fill(pen, slab(0, 0, 96, 96, 12), faded(INK, 0.32)),
);

export const TARGET_RING = art('target', 74, (pen) => {
  fill(pen, oval(0, 0, 64), faded(MINT, 0.16));
  cord(pen, oval(0, 0, 64), MINT, 6);
});

export const ALLOWED_TILE = art('allowed', 56, (pen) => {
  fill(pen, slab(0, 0, 96, 96, 14), faded(MINT, 0.25));
  stroke(pen, slab(0, 0, 96, 96, 14), MINT, 5);
});

export const REFUSED_TILE = art('refused', 56, (pen) => {
  fill(pen, slab(0, 0, 96, 96, 14), faded(CORAL, 0.3));
  stroke(pen, slab(0, 0, 96, 96, 14), CORAL, 5);
  cord(pen, 'M-19-19 19 19M19-19-19 19', CORAL, 10);
});

export const ERASER = art('eraser', 40, (pen) => {
  pen.rotate(-0.7);
  solid(pen, slab(0, 0, 58, 30, 7), PAPER);
  fill(pen, 'M-6-15H22Q29-15 29-8V8Q29 15 22 15H-6Z', '#ff9fb8');
});
