import { INK, MINT, PAPER } from '../palette.ts';
import { type Art, art } from './art.ts';
import {
  ball,
  cord,
  downwards,
  fill,
  letter,
  oval,
  placed,
  shadow,
  slab,
  solid,
  stroke,
  TURN,
} from './pen.ts';

const STONE = ['#c3c2dc', '#8787ab', '#4e4f73'] as const;
const PETALS = 8;

/** A stone flower. One petal opens for each level. */
export function controllerArt(level: number): Art {
  return art(`controller ${level}`, 76, (pen) => {
    shadow(pen, 5, 12, 70, 62);
    solid(pen, oval(0, 6, 50, 48), '#3a3a5c');
    fill(pen, oval(0, 0, 50, 48), ball(pen, 0, 0, 50, STONE));
    for (let petal = PETALS - 1; petal >= 0; petal--) {
      placed(pen, { turn: (petal * TURN) / PETALS }, () => {
        if (petal < level) {
          solid(
            pen,
            'M0-20C-18-28-15-48 0-60 15-48 18-28 0-20Z',
            downwards(pen, -60, -24, ['#fff0fb', '#e59bf0', '#9257d6']),
            4,
          );
          stroke(pen, 'M0-30V-46', '#ffffff80', 2);
        } else {
          solid(pen, 'M0-22C-13-27-11-39 0-46 11-39 13-27 0-22Z', '#5b4f8c', 2.5);
        }
      });
    }
    solid(pen, oval(0, 0, 27), '#22203e', 4);
    fill(pen, oval(0, 0, 18), ball(pen, 0, 0, 18, ['#b79af5', '#6c49bd', '#40297e']));
    letter(pen, String(level), 0, 0, 27, PAPER);
  });
}

export function flagArt(name: string): Art {
  const [initial = ''] = name.toUpperCase();
  return art(`flag ${initial}`, 64, (pen) => {
    shadow(pen, -12, 34, 24, 11);
    solid(pen, oval(-17, 32, 11, 6), STONE[1], 4);
    cord(pen, 'M-17 30V-46', '#e6d2b8', 4.5);
    solid(
      pen,
      'M-14-44C4-52 20-36 42-44L33-24 42-4C20 4 4-12-14-4Z',
      downwards(pen, -48, 0, [PAPER, MINT, '#3cb89c']),
      4,
    );
    solid(pen, oval(-17, -49, 5), PAPER, 4);
    letter(pen, initial, 9, -24, 32, INK);
  });
}

export const TOMBSTONE = art('tombstone', 50, (pen) => {
  shadow(pen, 4, 25, 36, 15);
  solid(pen, 'M-20 24V-8A20 21 0 0 1 20-8V24Z', ball(pen, 0, 0, 32, STONE));
  fill(pen, oval(0, 2, 7, 9), STONE[2]);
  fill(pen, oval(0, -9, 4), STONE[2]);
  stroke(pen, 'M-11-4 11 8M-11 8 11-4M-12 2H12', STONE[2], 2);
  solid(pen, slab(0, 25, 52, 10, 5), '#5f9468', 4);
});

export const RUIN = art('ruin', 56, (pen) => {
  const rubble = ['#cdbfb6', '#8f7c86', '#574a62'];
  shadow(pen, 3, 20, 50, 26);
  solid(
    pen,
    'M-36 20V-14L-26-26-19-12-9-17-4 2 8 6 14-8 24-3 33-14 36 20Q0 34-36 20Z',
    ball(pen, 0, 0, 42, rubble),
  );
  stroke(pen, 'M-34 4-18 8-14 20M14 24 20 12 34 8', '#574a62', 2.5);
  for (const [x, y, size] of [
    [-22, 29, 8],
    [4, 31, 10],
    [27, 30, 6],
  ] as const) {
    solid(pen, slab(x, y, size * 2, size * 1.3, 4), ball(pen, x, y, size, rubble), 4);
  }
});

export const EGG = art('egg', 26, (pen) => {
  solid(
    pen,
    'M0-21C11-21 17-4 17 5A17 16 0 0 1-17 5C-17-4-11-21 0-21Z',
    ball(pen, 0, 0, 20, ['#ffffff', '#e2f7ee', '#8fb8b8']),
    4,
  );
  for (const [x, y, size] of [
    [5, -8, 3],
    [-7, 4, 4],
    [7, 9, 3.2],
  ] as const)
    fill(pen, oval(x, y, size), '#4fc4a8');
});
