import { faded, PAPER } from '../palette.ts';
import { type Art, art } from './art.ts';
import { fill, halo, oval, stroke } from './pen.ts';

export function sparkArt(colour: string): Art {
  return art(`spark ${colour}`, 20, (pen) => {
    halo(pen, 0, 0, 16, colour, 0.5);
    fill(pen, 'M0-18Q2-2 18 0 2 2 0 18-2 2-18 0-2-2 0-18Z', colour);
  });
}

/** One tile long, from left to right, to be stretched. */
export function beamArt(colour: string): Art {
  return art(`beam ${colour}`, 50, (pen) => {
    fill(pen, oval(0, 0, 50, 15), faded(colour, 0.3));
    fill(pen, oval(0, 0, 50, 7.5), colour);
    fill(pen, oval(0, 0, 48, 2.5), PAPER);
  });
}

export function petalArt(colour: string): Art {
  return art(`petal ${colour}`, 14, (pen) => fill(pen, 'M0-12C9-6 9 6 0 12-7 6-7-6 0-12Z', colour));
}

export function chipArt(colour: string): Art {
  return art(`chip ${colour}`, 10, (pen) => fill(pen, 'M-6-3 2-7 7 2-2 6Z', colour));
}

export function waveArt(colour: string): Art {
  return art(`wave ${colour}`, 106, (pen) => {
    stroke(pen, oval(0, 0, 94), faded(colour, 0.25), 18);
    stroke(pen, oval(0, 0, 100), colour, 6);
  });
}

export const DUST = art('dust', 24, (pen) => {
  for (const [x, y, size] of [
    [-8, 3, 11],
    [7, 4, 12],
    [0, -6, 12],
  ] as const)
    fill(pen, oval(x, y, size), '#e6dccd');
});

export const RIPPLE = art('ripple', 54, (pen) => stroke(pen, oval(0, 0, 50, 38), '#9fd8d8', 3.5));

export const FIREFLY = art('firefly', 18, (pen) => {
  halo(pen, 0, 0, 18, '#bdf5ff', 0.5);
  fill(pen, oval(0, 0, 2.6), PAPER);
});

export const WISP = art('wisp', 30, (pen) => {
  fill(pen, 'M-16 20V-4A16 17 0 0 1 16-4V20L8 14 0 21-8 14Z', '#e9f1ff');
  for (const x of [-6, 6]) fill(pen, oval(x, -3, 2.6, 3.6), '#474c7c');
});
