import { scatter } from '../geometry/noise.ts';
import { type Art, art, type Pen } from './art.ts';
import { fill, hexagon, oval, placed, slab, stroke, TURN } from './pen.ts';

/** A road is laid in coats. Each is opaque, so that its pieces merge without seams. */
export const ROAD_COATS = [
  { colour: '#44554f', width: 68 },
  { colour: '#7d7068', width: 58 },
] as const;

type Coat = (typeof ROAD_COATS)[number];

/** Trodden earth from left to right, `length` tiles long. At 0 it is a round patch. */
export function stretchArt({ colour, width }: Coat, length: number): Art {
  const half = length * 50;
  return art(`stretch ${width} ${length}`, half + 40, (pen) => {
    fill(pen, slab(0, 0, half * 2 + width - 6, width - 6, width), colour);
    const next = scatter(0, 0, 2);
    for (let x = -half; x <= half; x += 14) {
      for (const side of [-1, 1])
        fill(pen, oval(x, side * (11 + next() * 7), width / 2 - 14), colour);
    }
  });
}

/** Fills the hole in the middle of four road tiles. */
export const ROAD_SQUARE = art('square', 50, (pen) =>
  fill(pen, slab(0, 0, 90, 90, 0), ROAD_COATS[1].colour),
);

export const PAVING_VARIANTS = 8;

const STONE_COLOURS = ['#b7a999', '#a5978c', '#c2b4a2'];

function paintStone(pen: Pen, x: number, y: number, size: number, next: () => number): void {
  const stone = hexagon(0, 0, size, size * (0.8 + next() * 0.15));
  const turn = next() * TURN;
  const colour = STONE_COLOURS[Math.floor(next() * STONE_COLOURS.length)] ?? '';
  for (const [drop, paint] of [
    [3, '#5d5354'],
    [0, colour],
  ] as const) {
    placed(pen, { x, y: y + drop, turn }, () => {
      stroke(pen, stone, paint, 6);
      fill(pen, stone, paint);
    });
  }
}

/** The flagstone of a road tile. As `wear` rises from 0 to 3 it cracks, and then crumbles. */
export function flagstoneArt(variant: number, wear: number): Art {
  return art(`flagstone ${variant} ${wear}`, 34, (pen) => {
    const next = scatter(variant, 0, 1);
    if (wear < 2) paintStone(pen, next() * 6 - 3, next() * 6 - 4, 17 + next() * 3, next);
    else fill(pen, oval(0, 0, 22, 18), '#574f50');
    if (wear === 1) stroke(pen, 'M-19-6-7 1 0-5 6 4 19 1M0-5 3-17M6 4 1 16', '#574f50', 2.5);
    if (wear === 2) paintStone(pen, -9, -5, 8, next);
    if (wear >= 2) paintStone(pen, 10, 6, 4, next);
  });
}

/** Small stones for the gap between two flagstones. */
export function cobblesArt(variant: number): Art {
  return art(`cobbles ${variant}`, 32, (pen) => {
    const next = scatter(variant, 0, 3);
    const start = next() * TURN;
    for (const [index, size] of [9, 6.5, 4].entries()) {
      const angle = start + index * 2.2;
      paintStone(
        pen,
        Math.cos(angle) * (11 + index * 2),
        Math.sin(angle) * (11 + index * 2) - 1,
        size,
        next,
      );
    }
  });
}

/** A length of path, for where a road is shown by itself. */
export function paintRoadTile(pen: Pen): void {
  pen.scale(0.62, 0.62);
  for (const coat of ROAD_COATS) {
    placed(pen, { turn: -TURN / 8 }, () => stretchArt(coat, Math.SQRT2).paint(pen));
  }
  for (const [variant, along] of [-1, 0, 1].entries()) {
    placed(pen, { x: along * 46, y: along * -46 }, () => flagstoneArt(variant, 0).paint(pen));
  }
  for (const along of [-23, 23])
    placed(pen, { x: along, y: -along, scale: 0.8 }, () => cobblesArt(1).paint(pen));
}

/** One tile of road that leads nowhere yet. */
export const ROAD_PATCH = art('patch', 40, (pen) => {
  for (const { colour, width } of ROAD_COATS) fill(pen, oval(0, 0, width * 0.56), colour);
  flagstoneArt(2, 0).paint(pen);
});
