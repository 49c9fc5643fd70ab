import type { Pen } from '../art/art.ts';
import { fill, placed, stroke, within } from '../art/pen.ts';
import { eachTile } from '../geometry/area.ts';
import { scatter } from '../geometry/noise.ts';
import { outlines, rounded, weathered } from '../geometry/outlines.ts';
import { curves } from './brushes.ts';
import type { Land } from './land.ts';
import { lilyPad, plant, reeds } from './plants.ts';

export function paintPools(pen: Pen, { inner, ground }: Land): void {
  const isSwamp = (x: number, y: number): boolean => ground(x, y) === 'swamp';
  // Water runs on under the rock, so that no strip of dry ground seems to lead round it.
  const isWet = (x: number, y: number): boolean =>
    isSwamp(x, y) ||
    (ground(x, y) === 'wall' &&
      (isSwamp(x - 1, y) || isSwamp(x + 1, y) || isSwamp(x, y - 1) || isSwamp(x, y + 1)) &&
      !bordersPlain(x, y));
  const bordersPlain = (x: number, y: number): boolean =>
    [ground(x - 1, y), ground(x + 1, y), ground(x, y - 1), ground(x, y + 1)].includes('plain');
  const water = curves(
    outlines(inner, isWet).map((loop) => weathered(rounded(weathered(loop, 0.1, 0.8)), 0.06, 1.9)),
  );
  stroke(pen, water, '#27403a50', 0.36);
  stroke(pen, water, '#5b5f48', 0.17);
  fill(pen, water, '#33362f');
  within(pen, water, () => {
    placed(pen, { y: 0.09 }, () => {
      fill(pen, water, '#15303f');
      for (const width of [1.1, 0.7, 0.36]) stroke(pen, water, '#3c7f7824', width);
      stroke(pen, water, '#8fd0c040', 0.035);
    });
  });
  eachTile(inner, (x, y) => {
    if (!isSwamp(x, y)) return;
    const next = scatter(x, y, 20);
    const [glintX, glintY, length] = [
      x + 0.2 + next() * 0.3,
      y + 0.3 + next() * 0.45,
      0.12 + next() * 0.2,
    ];
    if (next() < 0.6)
      stroke(
        pen,
        `M${glintX} ${glintY}h${length}m${-length * 0.5} .08h${length * 0.7}`,
        '#a8c0f034',
        0.03,
      );
    const onShore = !isSwamp(x, y - 1) || !isSwamp(x - 1, y) || !isSwamp(x + 1, y);
    const luck = next();
    const spot = { x: x + 0.28 + next() * 0.44, y: y + 0.36 + next() * 0.34 };
    if (luck < 0.3) plant(pen, lilyPad, spot, next);
    else if (onShore && luck < 0.68) plant(pen, reeds, spot, next);
  });
}
