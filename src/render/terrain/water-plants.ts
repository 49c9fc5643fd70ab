import { fill, placed, stroke, TURN } from '../art/pen.ts';
import { blades, dab } from './brushes.ts';
import { species } from './scenery.ts';

export const REEDS = species('reeds', 48, (pen, next) => {
  dab(pen, 0, 0, 15, 4.5, '#8fd0c026');
  blades(pen, next, 6, 34, '#3c7660');
  for (const lean of [-1, 1]) {
    const height = 28 + next() * 12;
    stroke(pen, `M${lean} 0 ${lean * 6} ${-height - 5}`, '#7aa66e', 1.6);
    stroke(pen, `M${lean * 4.6} ${8 - height} ${lean * 5.5} ${-height}`, '#96705c', 4.6);
  }
  blades(pen, next, 4, 22, '#68a070');
});

export const LILY = species('lily', 32, (pen, next) => {
  const side = next() < 0.5 ? 1 : -1;
  for (const [x, y, scale, colour] of [
    [18 * side, 12, 0.58, '#3f7f62'],
    [-3 * side, -2, 1.05, '#4f9468'],
  ] as const) {
    dab(pen, x + 1, y + 2.5, 16 * scale, 12.5 * scale, '#0a1a2660');
    placed(pen, { x, y, scale }, () => {
      pen.scale(1, 0.78);
      pen.rotate(next() * TURN);
      fill(pen, 'M0 0 15-4A15.5 15.5 0 1 0 15 4Z', colour);
      stroke(pen, 'M-10 0H0L-4-9M0 0-4 9', '#9ad48c50', 1.2);
    });
  }
  if (next() < 0.35) blades(pen, next, 5, 14, '#ecc0e0');
});

export const DUCKWEED = species('duckweed', 34, (pen, next) => {
  for (let index = 0; index < 22; index++) {
    const size = 1.5 + next() * 2.5;
    const colour = index % 2 ? '#3f7a5e' : '#33654f';
    dab(pen, (next() - next()) * 28, (next() - next()) * 18, size * 1.3, size, colour);
  }
});
