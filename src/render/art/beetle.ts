import { type Body, countParts, PARTS, type Part } from '../../world/stats/body.ts';
import { blend, designColour, INK, PAPER, PART_COLOURS } from '../palette.ts';
import { PART_SHAPES } from '../part-shapes.ts';
import { type Art, art, type Pen } from './art.ts';
import { paintTools } from './beetle-limbs.ts';
import { breedOf } from './breeds.ts';
import { ball, cord, fill, mirrored, oval, placed, solid, stroke, TURN, within } from './pen.ts';

/** A design's place in the plan, or who else the creep answers to. */
export type Livery = number | 'foe';

const SADDLE = '#20244a';
const SHELL =
  'M0-21C21-21 33-13 33 3 33 18 24 29 13 32L0 27-13 32C-24 29-33 18-33 3-33-13-21-21 0-21Z';

/** The right half of each design's marking. Five against six colours, so that pairs seldom repeat. */
const MARKINGS = [
  'M26-12Q32 14 10 28',
  'M25-7h.1M27 6h.1M21 18h.1M11 26h.1',
  'M20-8 34-14M22 6H34M17 17 28 26',
  'M0 27 12 17 20 22 24 8 32 8',
  'M0-17Q18-18 30-6M0 22Q16 24 26 16',
];

function paintHead(pen: Pen, colour: string, fierce: boolean): void {
  mirrored(pen, () => {
    const feeler = fierce ? 'M8-36 22-44 30-40' : 'M10-36Q17-48 27-44';
    stroke(pen, feeler, INK, 3.6);
    stroke(pen, feeler, '#767cac', 1.3);
    if (!fierce) solid(pen, oval(27, -44, 3.2), colour, 3);
  });
  const head = fierce ? 'M0-46 17-34 15-17H-15L-17-34Z' : oval(0, -28, 18, 14.5);
  solid(
    pen,
    head,
    ball(pen, 0, -30, 18, fierce ? ['#5c2a44', '#24121f'] : ['#666c9c', '#2c2f50']),
    4,
  );
  mirrored(pen, (side) => {
    if (fierce) return fill(pen, 'M2-35 14-33 12-26Z', '#ffd9d0');
    solid(pen, oval(8.5, -32, 7), PAPER, 2);
    fill(pen, oval(7.8, -33.6, 4), INK);
    fill(pen, oval(7.8 - side * 1.3, -35, 1.3), '#ffffff');
  });
}

/** One emblem for each kind of part, in a ring on a dark saddle. */
function paintEmblems(pen: Pen, kinds: readonly Part[]): void {
  const count = kinds.length;
  const size = [0, 15, 12, 11.5, 10, 8.6][count] ?? 7.2;
  const ring = count === 1 ? 0 : (size * 0.92) / Math.sin(Math.PI / count);
  const spots = kinds.map((kind, index) => {
    const angle = ((index - 0.5) * TURN) / count;
    return { kind, x: Math.sin(angle) * ring, y: 2 - Math.cos(angle) * ring };
  });
  fill(pen, oval(0, 2, count > 2 ? ring : 0), SADDLE);
  for (const { x, y } of spots) fill(pen, oval(x, y, size), SADDLE);
  for (const { kind, x, y } of spots) {
    // Chevrons point the way that the beetle walks.
    placed(pen, { x, y, scale: size / 14.5, turn: kind === 'move' ? -TURN / 4 : 0 }, () => {
      pen.translate(-12, -12);
      fill(pen, PART_SHAPES[kind], PART_COLOURS[kind]);
    });
  }
}

/** A creep from above, facing up, without its legs and its load. */
export function beetleArt(body: Body, livery: Livery): Art {
  const counts = PARTS.map((part) => countParts(body, part));
  return art(`beetle ${counts.join()} ${livery}`, 66, (pen) => {
    const fierce = livery === 'foe';
    const { colour, shell } = fierce
      ? breedOf(body)
      : { colour: designColour(livery), shell: SHELL };
    paintTools(pen, body);
    paintHead(pen, colour, fierce);
    if (body.includes('tough')) {
      pen.setLineDash([6, 12]);
      cord(pen, oval(0, 5, 35, 28), PART_COLOURS.tough, 8);
      pen.setLineDash([]);
    }
    const shades = [
      blend(colour, '#ffffff', fierce ? 0.2 : 0.55),
      colour,
      blend(colour, '#1c1450', 0.55),
    ];
    solid(pen, shell, ball(pen, 0, 3, 32, shades));
    within(pen, shell, () => {
      stroke(pen, 'M0-21V40', blend(colour, INK, 0.65), 2);
      if (typeof livery !== 'number') return;
      const marking = MARKINGS[livery % MARKINGS.length] ?? '';
      mirrored(pen, () =>
        stroke(pen, marking, '#ffffffb8', livery % MARKINGS.length === 1 ? 7 : 3.5),
      );
    });
    paintEmblems(
      pen,
      PARTS.filter((part) => body.includes(part)),
    );
  });
}
