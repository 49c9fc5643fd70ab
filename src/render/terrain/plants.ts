import type { Point } from '../../game/camera.ts';
import { type Pen, UNITS_PER_TILE } from '../art/art.ts';
import { fill, placed, stroke, TURN } from '../art/pen.ts';
import { dab } from './brushes.ts';

// Scenery is small, dim and has no outline, so that it is never taken for something in the game.

/** Paints one plant at the origin. `next` gives the numbers that make it unlike its neighbours. */
export type Plant = (pen: Pen, next: () => number) => void;

export function plant(pen: Pen, kind: Plant, { x, y }: Point, next: () => number, size = 1): void {
  placed(pen, { x, y, scale: (size * (0.8 + next() * 0.4)) / UNITS_PER_TILE }, () =>
    kind(pen, next),
  );
}

/** A pointed leaf from (x, y) to a tip that lies (dx, dy) away. */
function blade(pen: Pen, x: number, y: number, dx: number, dy: number, girth: number): void {
  const [middleX, middleY] = [x + dx * 0.45, y + dy * 0.55];
  pen.moveTo(x, y);
  pen.quadraticCurveTo(middleX - dy * girth, middleY + dx * girth, x + dx, y + dy);
  pen.quadraticCurveTo(middleX + dy * girth, middleY - dx * girth, x, y);
}

function blades(pen: Pen, next: () => number, count: number, height: number, colour: string): void {
  pen.beginPath();
  for (let index = 0; index < count; index++) {
    const lean = index - (count - 1) / 2;
    blade(
      pen,
      lean * 2.5,
      0,
      lean * 5 + next() * 4 - 2,
      -height * (0.7 + next() * 0.4 - Math.abs(lean) * 0.1),
      3.6 / height,
    );
  }
  pen.fillStyle = colour;
  pen.fill();
}

export const tuft: Plant = (pen, next) => {
  dab(pen, 1, 0, 9, 3, '#10303830');
  blades(pen, next, 3 + Math.floor(next() * 3), 17, next() < 0.6 ? '#79b07c' : '#2f6660');
};

export const pebbles: Plant = (pen, next) => {
  for (const size of [6, 3.5]) {
    const [x, y] = [next() * 20 - 10, next() * 12 - 6];
    dab(pen, x + 1, y + 1.6, size * 1.15, size * 0.8, '#1c3a4070');
    dab(pen, x, y, size, size * 0.72, '#68838e');
    dab(pen, x - 0.7, y - 1.2, size * 0.68, size * 0.4, '#8ca3aa');
  }
};

export const flowers: Plant = (pen, next) => {
  const colour = next() < 0.5 ? '#c9d6f2' : '#d7b0dc';
  for (const spot of [-9, 1, 10]) {
    const [x, y] = [spot, next() * 18 - 12];
    dab(pen, x + 1, y + 3, 4.5, 3, '#1c484850');
    for (let petal = 0; petal < 5; petal++) {
      dab(
        pen,
        x + Math.sin((petal * TURN) / 5) * 2.5,
        y - Math.cos((petal * TURN) / 5) * 2.3,
        1.7,
        1.7,
        colour,
      );
    }
    dab(pen, x, y, 1.2, 1.2, '#6a6aa8');
  }
};

export const mushrooms: Plant = (pen, next) => {
  const colour = next() < 0.5 ? '#6fa6d0' : '#b57fb4';
  for (const [x, y, scale] of [
    [-4, -2, 1],
    [8, 3, 0.65],
  ] as const) {
    placed(pen, { x, y, scale, turn: x * 0.025 }, () => {
      dab(pen, 2, 1, 9, 3.5, '#10202c50');
      stroke(pen, 'M0 0V-9', '#b9c0cc', 4.5);
      fill(pen, 'M-10-9C-10-22 10-22 10-9Q0-5-10-9Z', colour);
      dab(pen, -3.5, -14, 2.2, 1.5, '#ffffff90');
      dab(pen, 4, -12, 1.6, 1.2, '#ffffff70');
    });
  }
};

export const reeds: Plant = (pen, next) => {
  dab(pen, 0, 0, 14, 4.5, '#8fd0c026');
  blades(pen, next, 5, 30, '#5d9468');
  for (const lean of [-1, 1]) {
    const height = 28 + next() * 12;
    stroke(pen, `M${lean} 0 ${lean * 6} ${-height - 5}`, '#7aa66e', 1.6);
    stroke(pen, `M${lean * 4.6} ${8 - height} ${lean * 5.5} ${-height}`, '#96705c', 4.6);
  }
};

export const lilyPad: Plant = (pen, next) => {
  const pad = 'M0 0 15-4A15.5 15.5 0 1 0 15 4Z';
  for (const [x, y, scale, colour] of [
    [13, 11, 0.55, '#3f7f62'],
    [-4, -2, 1, '#4f9468'],
  ] as const) {
    dab(pen, x + 1, y + 2.5, 16 * scale, 12.5 * scale, '#0a1a2660');
    placed(pen, { x, y, scale }, () => {
      pen.scale(1, 0.78);
      pen.rotate(next() * TURN);
      fill(pen, pad, colour);
      stroke(pen, 'M-10 0H0L-4-9M0 0-4 9', '#9ad48c50', 1.2);
    });
  }
  if (next() < 0.3) placed(pen, { x: -4, y: 0 }, () => blades(pen, next, 5, 13, '#ecc0e0'));
};

/** Fronds that spread from one crown, seen from above. */
export const fern: Plant = (pen, next) => {
  const colours = next() < 0.5 ? ['#24585a', '#3a8070'] : ['#2c5f52', '#549068'];
  const start = next() * TURN;
  dab(pen, 4, 7, 34, 28, '#0c102030');
  for (let frond = 0; frond < 7; frond++) {
    placed(pen, { turn: start + frond * 1.8 + next() * 0.3, scale: 1.05 - frond * 0.05 }, () => {
      const curl = next() * 0.6 - 0.3;
      pen.beginPath();
      for (let pair = 0; pair < 6; pair++) {
        const [x, y, length] = [curl * pair * pair, -10 - pair * 7.5, 16 - pair * 2.1];
        for (const side of [-1, 1]) blade(pen, x, y, side * length, -length * 0.6, 0.36);
      }
      blade(pen, curl * 25, -46, curl * 12, -13, 0.3);
      pen.fillStyle = colours[frond < 3 ? 0 : 1] ?? '';
      pen.fill();
    });
  }
};

/** A rosette of fleshy leaves. */
export const houseleek: Plant = (pen, next) => {
  dab(pen, 3, 5, 26, 22, '#0c102050');
  pen.rotate(next() * TURN);
  for (const [ring, colour] of ['#35686e', '#4f8f88', '#7fb8a4', '#c0a6c4'].entries()) {
    const length = 30 - ring * 7.5;
    pen.beginPath();
    for (let leaf = 0; leaf < 7; leaf++) {
      const angle = ((leaf + ring / 2) * TURN) / 7;
      blade(pen, 0, 0, Math.cos(angle) * length, Math.sin(angle) * length, 0.46);
    }
    pen.fillStyle = colour;
    pen.fill();
  }
};
