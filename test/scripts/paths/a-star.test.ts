import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createSearch } from '../../../src/scripts/paths/a-star.ts';
import { cellOf, IMPASSABLE, SIZE, tileOfCell } from '../../../src/scripts/protocol.ts';
import { DIRECTIONS, neighbour, rangeBetween } from '../../../src/world/state/tile.ts';

const SIDE = 8;
const CELLS = Array.from({ length: SIDE * SIDE }, (_, index) =>
  cellOf(1 + (index % SIDE), 1 + Math.floor(index / SIDE)),
);

/** The least cost of reaching each cell, by relaxing every step until nothing can change. */
function leastCosts(costs, start) {
  const least = new Map([[start, 0]]);
  for (const _round of CELLS) {
    for (const [cell, cost] of least) {
      for (const direction of DIRECTIONS) {
        const { x, y } = neighbour(tileOfCell(cell), direction);
        const next = cellOf(x, y);
        if (costs[next] < IMPASSABLE)
          least.set(next, Math.min(least.get(next) ?? Infinity, cost + costs[next]));
      }
    }
  }
  return least;
}

it('finds a cheapest route whenever there is one', () => {
  const search = createSearch();
  const cell = fc.constantFrom(...CELLS);
  const prices = fc.array(fc.constantFrom(2, 3, 10, IMPASSABLE, IMPASSABLE), {
    minLength: CELLS.length,
    maxLength: CELLS.length,
  });
  const property = fc.property(
    prices,
    cell,
    cell,
    fc.nat(3),
    fc.boolean(),
    (priced, start, end, range, flee) => {
      const costs = new Uint8Array(SIZE * SIZE).fill(IMPASSABLE);
      for (const [index, each] of CELLS.entries()) costs[each] = priced[index];
      const goal = { ...tileOfCell(end), range };
      const arrives = ([at]) =>
        flee
          ? rangeBetween(tileOfCell(at), goal) >= range
          : rangeBetween(tileOfCell(at), goal) <= range;
      const best = Math.min(
        ...[...leastCosts(costs, start)].filter(arrives).map(([, cost]) => cost),
      );
      const route = search({
        start,
        goals: [goal],
        flee,
        costs,
        cheapest: 2,
        maxVisits: Infinity,
        maxCost: Infinity,
      });
      expect(route.incomplete ? Infinity : route.cost).toBe(best);
      expect([...route.directions].reduce(neighbour, tileOfCell(start))).toEqual(
        tileOfCell(route.end),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});
