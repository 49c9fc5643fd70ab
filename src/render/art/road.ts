import { scatter } from '../geometry/noise.ts';
import { type Art, art, type Pen } from './art.ts';
import { fill, oval, placed, slab, stroke } from './pen.ts';

/** A road is laid in coats. Each is opaque, so its pieces merge without seams. */
export const ROAD_COATS = [
  { colour: '#39474a', width: 66 },
  { colour: '#83766f', width: 56 },
] as const;

export type Coat = (typeof ROAD_COATS)[number];

/** A stretch that runs from left to right, `length` tiles long. At 0 it is a round patch. */
export function stretchArt({ colour, width }: Coat, length: number): Art {
  const half = Math.max(0.01, length * 50);
  return art(`stretch ${width} ${length}`, half + 36, (pen) =>
    stroke(pen, `M${-half} 0H${half}`, colour, width),
  );
}

/** Fills the hole in the middle of four road tiles. */
export const ROAD_SQUARE = art('square', 50, (pen) =>
  fill(pen, slab(0, 0, 90, 90, 0), ROAD_COATS[1].colour),
);

const STONES = [
  [-11, -10, 20, 17],
  [11, -11, 17, 15],
  [-12, 10, 17, 16],
  [10, 9, 21, 18],
] as const;
const STONE_COLOURS = ['#b5a899', '#a79a8f', '#c0b3a2'];

/** Paving stones. A worn road has lost some of them, and is cracked. */
export function pavingArt(variant: number, wear: number): Art {
  return art(`paving ${variant} ${wear}`, 34, (pen) => {
    const next = scatter(variant, 0, 1);
    pen.rotate(next() * 6);
    for (const [index, [x, y, width, height]] of STONES.entries()) {
      placed(pen, { x, y, turn: next() * 0.5 - 0.25, scale: 0.85 + next() * 0.2 }, () => {
        if (index < wear) return fill(pen, oval(0, 0, width / 2, height / 2.4), '#565450');
        const stone = slab(0, 0, width, height, 6.5);
        stroke(pen, stone, '#6c615f', 3);
        fill(pen, stone, STONE_COLOURS[(index + variant) % 3] ?? '');
      });
    }
    if (wear > 0) stroke(pen, 'M-24-3-10 2-2-4 7 3 23-1', '#403f42', 2);
  });
}

/** A short piece of road by itself. */
export function paintRoadTile(pen: Pen): void {
  for (const { colour, width } of ROAD_COATS) stroke(pen, 'M-16 16 16-16', colour, width);
  placed(pen, { x: -15, y: 15 }, () => pavingArt(0, 0).paint(pen));
  placed(pen, { x: 15, y: -15 }, () => pavingArt(1, 0).paint(pen));
}
