import { fill, placed, stroke, TURN } from '../art/pen.ts';
import { blades, dab } from './brushes.ts';
import { species } from './scenery.ts';

export const TUFT = species('tuft', 26, (pen, next) => {
  dab(pen, 2, 0, 11, 3.5, '#10303830');
  placed(pen, { x: next() * 10 - 5, y: -1 }, () => blades(pen, next, 4, 20, '#2f6a60'));
  blades(pen, next, 3 + Math.floor(next() * 3), 15, '#72ad7e');
});

/** Loose strokes of light and shade, which give the ground its nap. */
export const NAP = species('nap', 50, (pen, next) => {
  for (let index = 0; index < 14; index++) {
    const [x, y, size] = [next() * 80 - 40, next() * 80 - 40, 1.5 + next() * 2];
    if (index % 3 === 0) dab(pen, x, y, size * 1.6, size, '#0c2c3816');
    else if (index % 3 === 1) dab(pen, x, y, size * 1.3, size * 0.8, '#d0f0a018');
    else placed(pen, { x, y }, () => blades(pen, next, 2, 8, '#c0f0a01c'));
  }
});

export const CUSHION = species('cushion', 62, (pen, next) => {
  const lobes = Array.from({ length: 26 }, () => {
    const [angle, out] = [next() * TURN, Math.sqrt(next())];
    return [Math.cos(angle) * out * 46, Math.sin(angle) * out * 30, 15 - out * 10] as const;
  });
  for (const [drop, colour] of [
    [3, '#0e38401a'],
    [0, '#a6dc8820'],
  ] as const) {
    pen.beginPath();
    for (const [x, y, size] of lobes)
      pen.roundRect(x - size, y + drop - size * 0.8, size * 2, size * 1.6, size);
    pen.fillStyle = colour;
    pen.fill();
  }
});

export const CLOVER = species('clover', 30, (pen, next) => {
  for (let index = 0; index < 5; index++) {
    const [x, y, turn] = [next() * 40 - 20, next() * 28 - 14, next() * TURN];
    dab(pen, x + 1, y + 2.5, 6, 4.5, '#10303828');
    placed(pen, { x, y, turn, scale: 0.7 + next() * 0.4 }, () => {
      for (const [dx, dy] of [
        [0, -3.6],
        [3.1, 1.8],
        [-3.1, 1.8],
      ] as const)
        dab(pen, dx, dy, 3, 3, index % 2 ? '#62a47a' : '#549672');
    });
  }
});

export const PEBBLES = species('pebbles', 24, (pen, next) => {
  for (const size of [7.5, 4.5, 3]) {
    const [x, y] = [next() * 26 - 13, next() * 14 - 7];
    dab(pen, x + 1, y + 1.8, size * 1.15, size * 0.8, '#14283470');
    dab(pen, x, y, size, size * 0.74, '#5f738c');
    dab(pen, x - 0.7, y - 1.3, size * 0.7, size * 0.42, '#8696ac');
  }
});

export const FLOWERS = species('flowers', 22, (pen, next) => {
  const colour = next() < 0.5 ? '#c9d6f2' : '#dfb0dc';
  for (const x of [-11, 1, 11]) {
    const y = next() * 22 - 12;
    dab(pen, x + 1, y + 3, 5, 3.5, '#1c484860');
    for (let petal = 0; petal < 5; petal++) {
      const angle = (petal * TURN) / 5;
      dab(pen, x + Math.sin(angle) * 2.8, y - Math.cos(angle) * 2.5, 1.9, 1.9, colour);
    }
    dab(pen, x, y, 1.3, 1.3, '#6a6aa8');
  }
});

export const MUSHROOMS = species('mushrooms', 26, (pen, next) => {
  const colour = next() < 0.5 ? '#6fa6d0' : '#bd7fb4';
  const side = next() < 0.5 ? 1 : -1;
  for (const [x, y, scale] of [
    [-4 * side, -2, 1],
    [8 * side, 3, 0.65],
  ] as const) {
    placed(pen, { x, y, scale, turn: x * 0.025 }, () => {
      dab(pen, 2, 1, 9, 3.5, '#10202c50');
      stroke(pen, 'M0 0V-9', '#b9c0cc', 4.5);
      fill(pen, 'M-10-9C-10-22 10-22 10-9Q0-5-10-9Z', colour);
      dab(pen, -3.5, -14, 2.2, 1.5, '#ffffff90');
      dab(pen, 4, -12, 1.6, 1.2, '#ffffff70');
    });
  }
});
