import { type Body, countParts, type Part } from '../../world/stats/body.ts';
import { AMBER, INK, PART_COLOURS } from '../palette.ts';
import { type Art, art, type Pen, stepped } from './art.ts';
import { HONEY } from './energy.ts';
import { ball, fill, halo, mirrored, oval, placed, shadow, solid, stroke } from './pen.ts';

/** The right half of what a part grows, from the back of the pile to the front. */
const TOOLS: readonly (readonly [Part, string])[] = [
  ['ranged_attack', 'M20 14 22-12 27-20 32-12 32 16Z'],
  ['heal', 'M14 14C18-2 34-4 38 2 40 14 28 20 14 14Z'],
  ['attack', 'M9 0C28-4 26-24 7-29 14-22 15-18 14-15L8-16 11-9 4-6Z'],
  ['work', 'M3-4C3-9 6-11 7-12 7-16 5-19 2-22 14-21 19-12 15-2Z'],
];

/** Jaws, pincers, barrels and fronds. They grow with the number of their parts. */
export function paintTools(pen: Pen, body: Body): void {
  for (const [part, shape] of TOOLS) {
    const count = countParts(body, part);
    if (count === 0) continue;
    placed(pen, { y: -32, scale: Math.min(1.15, 0.85 + count * 0.07) }, () => {
      mirrored(pen, () => solid(pen, shape, PART_COLOURS[part], 4));
    });
  }
}

/** Six legs over the creep's shadow. They step in two tripods, as an insect's do. */
function legsArt(swing: number): Art {
  return art(`legs ${swing}`, 56, (pen) => {
    shadow(pen, 0, 4, 46, 52);
    mirrored(pen, (side) => {
      for (const leg of [-1, 0, 1]) {
        const turn = leg * 0.55 + swing * side * (leg === 0 ? -1 : 1);
        placed(pen, { x: 16, y: 4 + leg * 10, turn }, () => {
          const bend = leg < 0 ? -1 : 1;
          const limb = `M0 0 20 ${-2 * bend} 27 ${5 * bend}`;
          stroke(pen, limb, INK, 6.5);
          stroke(pen, limb, '#767cac', 2.6);
        });
      }
    });
  });
}

/** One full stride, from standing. */
export const GAIT = [legsArt(0), legsArt(0.32), legsArt(0), legsArt(-0.32)] as const;

/** The glassy crop behind a carrier's shell. It is larger on a larger carrier, and swells as it fills. */
export function bellyArt(carryParts: number, fullness: number): Art {
  const share = stepped(fullness, 6);
  const size = 16 + Math.min(4, carryParts) * 1.5 + share * 3;
  return art(`belly ${size} ${share}`, 80, (pen) => {
    const y = 20 + size * 0.8;
    halo(pen, 0, y, size * 1.75, '#ff9d26', share * 0.85);
    solid(pen, oval(0, y, size), ball(pen, 0, y, size, ['#77708f', '#393452']), 4);
    if (share > 0) {
      const load = size * (0.4 + 0.6 * share);
      const middle = y + (size - load) * 0.7;
      fill(pen, oval(0, middle, load), ball(pen, 0, middle + load * 0.6, load * 1.1, HONEY));
    }
    stroke(pen, oval(0, y, size - 1), share === 1 ? AMBER : PART_COLOURS.carry, 2);
    fill(pen, oval(-size * 0.45, y + size * 0.35, 2, 4.5, -0.7), '#ffffffb0');
  });
}
