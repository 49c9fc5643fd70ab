import { fill, placed, TURN } from '../art/pen.ts';
import { addLeaf, dab, leaf } from './brushes.ts';
import { species } from './scenery.ts';

const CROWN = { x: 0, y: 0 };

/** From the shaded leaves underneath to the lit ones on top. */
const FOLIAGE = [
  ['#183c48', '#22585a', '#347868', '#58a07c'],
  ['#1a3450', '#234f66', '#33717c', '#549c98'],
] as const;

export const FERN = species('fern', 64, (pen, next) => {
  const curl = next() * 0.5 - 0.25;
  const frond = new Path2D();
  for (let pair = 0; pair < 6; pair++) {
    const foot = { x: curl * pair * pair, y: -9 - pair * 8 };
    const length = 16 - pair * 2;
    for (const side of [-1, 1]) addLeaf(frond, foot, { x: side * length, y: -length * 0.7 }, 0.42);
  }
  dab(pen, 4, 7, 36, 30, '#0c102040');
  pen.rotate(next() * TURN);
  for (let index = 0; index < 8; index++) {
    const colour = FOLIAGE[0][1 + Math.floor((index + 1) / 3)] ?? '';
    placed(pen, { turn: index * 2.4, scale: 1.05 - index * 0.045 }, () => fill(pen, frond, colour));
  }
});

export const SHRUB = species('shrub', 66, (pen, next) => {
  dab(pen, 6, 12, 52, 42, '#0c102050');
  const colours = FOLIAGE[next() < 0.6 ? 0 : 1];
  dab(pen, 0, 2, 42, 36, colours[0]);
  for (const [tier, colour] of colours.entries()) {
    const [count, spread] = [17 - tier * 4, 38 - tier * 11];
    for (let index = 0; index < count; index++) {
      const angle = ((index + next() * 0.7) * TURN) / count;
      const [dx, dy, out] = [
        Math.cos(angle),
        Math.sin(angle) * 0.85,
        spread * (0.7 + next() * 0.3),
      ];
      leaf(
        pen,
        { x: dx * out - tier * 2, y: dy * out - tier * 4 },
        { x: dx * 24, y: dy * 24 + 2 },
        0.52,
        colour,
      );
    }
  }
  if (next() < 0.4) {
    for (let berry = 0; berry < 6; berry++)
      dab(pen, next() * 56 - 30, next() * 44 - 26, 2.6, 2.6, '#d9a6d8');
  }
});

/** A rosette of fleshy leaves. */
export const HOUSELEEK = species('houseleek', 34, (pen, next) => {
  dab(pen, 3, 5, 26, 22, '#0c102050');
  pen.rotate(next() * TURN);
  for (const [ring, colour] of ['#2f5c6c', '#47858a', '#74ada4', '#b89cc0'].entries()) {
    const length = 30 - ring * 7.5;
    for (let index = 0; index < 7; index++) {
      const angle = ((index + ring / 2) * TURN) / 7;
      leaf(pen, CROWN, { x: Math.cos(angle) * length, y: Math.sin(angle) * length }, 0.46, colour);
    }
  }
});
