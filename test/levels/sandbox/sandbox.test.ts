import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runTrial } from '../../../src/explain/trial-summary.ts';
import { adviceFor } from '../../../src/levels/advice/advice.ts';
import { regionsOf } from '../../../src/levels/advice/regions.ts';
import { planProblems } from '../../../src/levels/checks/plan-problems.ts';
import { parseLevel } from '../../../src/levels/format/level-format.ts';
import { generateRoom } from '../../../src/levels/sandbox/generate-room.ts';
import {
  MAX_SANDBOX_SEED,
  sandboxLevel,
  sandboxSeed,
} from '../../../src/levels/sandbox/sandbox.ts';
import { ACTIONS } from '../../../src/orders/order.ts';
import { PIECE_TYPES } from '../../../src/run/plan.ts';
import { hashData } from '../../../src/world/state/hash.ts';
import { terrainFromRows } from '../../../src/world/state/terrain.ts';

// Saved plans and links name a room by its seed. If this fails, mend the code, never the hash.
it.each([
  [0, 'fb91dab602686b84'],
  [1, '3f55a368753e2756'],
  [2, 'edbf22b78d599d35'],
  [42, '7cc8291efce3a2d2'],
  [999999999, '180c45e734a8ab75'],
])('keeps the room of seed %i for ever', (seed, hash) => {
  expect(hashData(generateRoom(seed))).toBe(hash);
});

it('makes of any seed a valid level, walled all round and in one piece', () => {
  const property = fc.property(fc.nat(MAX_SANDBOX_SEED), (seed) => {
    const level = sandboxLevel(seed);
    const { terrain, objects } = level;
    expect(parseLevel(level)).toEqual(level);
    expect(sandboxSeed(level.id)).toBe(seed);
    expect(terrain.join('\n')).toMatch(/^#{30}\n(#.{28}#\n){18}#{30}$/);
    expect(terrain.join('')).toContain('~~~');
    expect(adviceFor(level)).toEqual([]);
    const regions = regionsOf(terrainFromRows(terrain), objects, () => true);
    expect(new Set(regions({ x: 0, y: 0 }, 30)).size).toBe(1);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('has an id for each seed, and no seed for other ids', () => {
  expect([1, 2].map((seed) => sandboxLevel(seed).id)).toEqual(['sandbox', 'sandbox-2']);
  const others = ['mud-road', 'sandbox-', 'sandbox-07', 'sandbox--1', 'sandbox-1000000000'];
  expect(others.map(sandboxSeed)).toEqual(others.map(() => null));
  for (const seed of [-1, 1.5, Number.NaN]) expect(() => sandboxLevel(seed)).toThrow(RangeError);
});

it('offers every card, and every piece ready-built', () => {
  const level = sandboxLevel(1);
  expect(level.offer.cards).toEqual(ACTIONS);
  const kit = level.offer.kit.map(({ type }) => type);
  expect(kit).toEqual(PIECE_TYPES.filter((type) => type !== 'spawn'));
  expect(planProblems(level, level.starter)).toEqual([]);
});

it.each([1, 2, 3])('has a starter that works in the room of seed %i', (seed) => {
  const level = sandboxLevel(seed);
  const { controller, cause } = runTrial(level, level.starter, 0, { ticks: 1000 });
  expect(controller.progress).toBeGreaterThan(100);
  expect(cause).toBeNull();
});
