import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createPathCache } from '../../../src/world/paths/cost-maps.ts';
import { terrainFromRows, tileAtIndex } from '../../../src/world/state/terrain.ts';
import { rangeBetween } from '../../../src/world/state/tile.ts';

const terrain = terrainFromRows(Array.from({ length: 5 }, () => '.......'));
const tiles = Array.from(terrain.tiles, (_, tile) => tile);
const pace = { road: 1, plain: 2, swamp: 10 };
const COSTS = { '=': 1, '.': 2, '~': 10, '#': Infinity };

const range = (a: number, b: number) =>
  rangeBetween(tileAtIndex(terrain, a), tileAtIndex(terrain, b));

function slowTimes(footing: string, goal: number, reach: number): number[] {
  let times = tiles.map((tile) =>
    footing[tile] !== '#' && range(tile, goal) <= reach ? 0 : Infinity,
  );
  for (const _ of tiles) {
    const before = times;
    times = tiles.map((from) =>
      Math.min(
        before[from],
        ...tiles.filter((to) => range(from, to) === 1).map((to) => before[to] + COSTS[footing[to]]),
      ),
    );
  }
  return times;
}

it('finds the quickest way from every tile, in whatever order it is asked', () => {
  const footings = fc.array(fc.constantFrom(...'=..~##'), { minLength: 35, maxLength: 35 });
  const orders = fc.shuffledSubarray(tiles, { minLength: 35 });
  fc.assert(
    fc.property(footings, fc.nat(34), fc.nat(3), orders, (glyphs, goal, reach, order) => {
      const footing = glyphs.join('');
      const field = createPathCache(terrain)(footing, [])(pace).fieldTo(goal, reach);
      const times = slowTimes(footing, goal, reach);
      expect(order.map(field)).toEqual(order.map((tile) => times[tile]));
    }),
    { seed: 3, numRuns: 25 },
  );
});
