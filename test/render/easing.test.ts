import { expect, it } from 'vitest';
import { stepped } from '../../src/render/art/art.ts';
import { approach, turnTowards } from '../../src/render/geometry/easing.ts';
import { blend, faded } from '../../src/render/palette.ts';

it('lands exactly on its goal, so that an animation ends', () => {
  expect([approach(0, 1, 0.25), approach(0.9, 1, 0.25), approach(1, 0, 0.25)]).toEqual([
    0.25, 1, 0.75,
  ]);
});

it('turns the short way round', () => {
  expect(turnTowards(3, -3, 0.1)).toBeCloseTo(3.1);
  expect(turnTowards(3, -3, 0.5)).toBe(-3);
});

it('shows a store as empty or full only when it is', () => {
  expect([0, 0.001, 0.5, 0.999, 1, 2, Number.NaN].map((share) => stepped(share, 4))).toEqual([
    0, 0.25, 0.5, 0.75, 1, 1, 0,
  ]);
});

it('mixes colours', () => {
  expect(blend('#000000', '#ff1002', 0.5)).toBe('#800801');
  expect(faded('#123456', 0)).toBe('#12345600');
});
