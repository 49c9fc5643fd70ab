import { AMBER, INK } from '../palette.ts';
import { type Art, art, type Pen, stepped } from './art.ts';
import {
  ball,
  downwards,
  fill,
  halo,
  oval,
  placed,
  type Shape,
  shadow,
  solid,
  stroke,
  within,
} from './pen.ts';

export const HONEY = ['#fff3b8', AMBER, '#ec7d1c'] as const;
export const HOLLOW = ['#191a2e', '#3a3050'] as const;

/** Light that energy throws on the ground. It is added to what lies under it. */
export const GLOW = art('glow', 100, (pen) => halo(pen, 0, 0, 100, '#ff7c1a', 0.75));

export const MOTE = art('mote', 22, (pen) => {
  halo(pen, 0, 0, 22, '#ffa126', 0.9);
  fill(pen, oval(0, 0, 7), AMBER);
  fill(pen, oval(0, 0, 4.5), '#fff6cf');
});

/** A window that fills with energy from `bottom` up to `top`. */
export function gauge(pen: Pen, shape: Shape, top: number, bottom: number, share: number): void {
  solid(pen, shape, downwards(pen, top, bottom, HOLLOW), 4);
  if (share === 0) return;
  const level = bottom - (bottom - top) * (0.08 + 0.92 * share);
  within(pen, shape, () => {
    fill(pen, `M-60 ${level}H60V${bottom}H-60Z`, downwards(pen, top - 6, bottom, HONEY));
    stroke(pen, `M-60 ${level}H60`, HONEY[0], 2.5);
  });
  halo(pen, 0, (level + bottom) / 2, (bottom - top) * 0.85, AMBER, 0.4 * share);
}

export function nugget(pen: Pen, x: number, y: number, size: number): void {
  const drop = oval(x, y, size, size * 0.92);
  stroke(pen, drop, '#7a3510', 3);
  fill(pen, drop, ball(pen, x, y, size, HONEY));
  fill(pen, oval(x - size * 0.35, y - size * 0.4, size * 0.26, size * 0.18, -0.6), '#fffdf0');
}

/** From the back of the heap to its front: where each nugget lies, and how many must be there for it to show. */
const HEAP = [
  [1, -17, 6],
  [-10, -6, 4],
  [11, -5, 5],
  [-22, 8, 7],
  [23, 9, 8],
  [-9, 8, 2],
  [11, 9, 3],
  [0, 14, 1],
] as const;

export function pileArt(energy: number): Art {
  const count = Math.min(HEAP.length, Math.ceil(Math.sqrt(energy) / 3));
  return art(`pile ${count}`, 50, (pen) => {
    shadow(pen, 2, 17, 18 + count * 3, 13);
    for (const [x, y, needed] of HEAP) if (count >= needed) nugget(pen, x, y, 10.5);
  });
}

/** From back to front: foot, lean and size. */
const CRYSTALS = [
  [-17, 12, -0.42, 0.78],
  [17, 12, 0.4, 0.86],
  [0, 17, -0.03, 1.16],
  [-24, 25, -0.95, 0.5],
  [22, 27, 0.85, 0.54],
  [-5, 31, -0.2, 0.42],
] as const;

function crystal(pen: Pen, lit: boolean): void {
  const outline = 'M-9 0-14-44 0-63 14-44 9 0 0 4Z';
  stroke(pen, outline, lit ? '#6b2c10' : INK, 5);
  fill(pen, outline, downwards(pen, -70, 4, lit ? HONEY : ['#9a8a92', '#5a4c62']));
  fill(pen, 'M5-41 14-44 9 0 3 3Z', '#b8460a70');
  fill(pen, 'M-6-41-14-44 0-63Z', lit ? '#fffbe6' : '#ffffff40');
  fill(pen, 'M-6-41 0-63 5-41Z', '#fff3b880');
  fill(pen, 'M-6-41-14-44-9 0-4 2Z', '#fff0b060');
  stroke(pen, 'M-4-4-6-41 5-41', '#fffbe690', 1.4);
}

export function sourceArt(fullness: number): Art {
  const share = stepped(fullness, 12);
  return art(`source ${share}`, 76, (pen) => {
    shadow(pen, 4, 28, 58, 28);
    const bed = 'M-43 22-36 3-16-7 18-7 38 4 44 23 31 39 0 44-30 39Z';
    solid(pen, bed, downwards(pen, -8, 44, ['#6d6184', '#38334f']));
    fill(pen, 'M-41 20-35 4-16-5 18-5 37 5 42 21 27 31 0 35-27 31Z', '#7a6a86');
    halo(pen, 0, 16, 44, '#ff9a2e', share * 0.9);
    for (const [x, y, turn, size] of CRYSTALS) {
      placed(pen, { x, y, turn, scale: size * (0.4 + 0.6 * share) }, () => crystal(pen, share > 0));
    }
    halo(pen, 0, -6, 62, AMBER, 0.3 * share);
  });
}
