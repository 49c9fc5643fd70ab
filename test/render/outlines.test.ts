import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areaInView, areaOf, tabulate } from '../../src/render/geometry/area.ts';
import { outlines, rounded, weathered } from '../../src/render/geometry/outlines.ts';

const trace = (rows) =>
  outlines(areaOf({ width: rows[0].length, height: rows.length }), (x, y) => rows[y][x] === '#');

/** Positive for a clockwise loop, negative for a hole. */
const enclosed = (loop) =>
  loop.reduce((sum, a, index) => {
    const b = loop[(index + 1) % loop.length];
    return sum + (a.x * b.y - b.x * a.y) / 2;
  }, 0);

describe('outlines', () => {
  it('goes clockwise round a tile', () => {
    expect(trace(['.#'])).toEqual([
      [
        { x: 1, y: 0 },
        { x: 2, y: 0 },
        { x: 2, y: 1 },
        { x: 1, y: 1 },
      ],
    ]);
  });

  it('merges neighbours, and traces a hole the other way round', () => {
    expect(trace(['###', '#.#', '###']).map(enclosed)).toEqual([9, -1]);
  });

  it('keeps the gap between rocks that touch at a corner', () => {
    expect(trace(['#.', '.#']).map(enclosed)).toEqual([1, 1]);
  });

  it('encloses exactly the tiles of any shape', () => {
    const row = fc.string({ unit: fc.constantFrom('#', '.'), minLength: 7, maxLength: 7 });
    fc.assert(
      fc.property(fc.array(row, { minLength: 1, maxLength: 7 }), (rows) => {
        const total = trace(rows).reduce((sum, loop) => sum + enclosed(loop), 0);
        expect(total).toBe(rows.join('').replaceAll('.', '').length);
      }),
      { seed: 1 },
    );
  });

  it('rounds corners off without moving the sides', () => {
    expect(enclosed(rounded(trace(['#'])[0]))).toBe(1 - 4 * (0.25 ** 2 / 2));
  });

  it('weathers a point by where it is, whatever loop it is in, and only a little', () => {
    const [loop] = trace(['###']);
    const worn = weathered(loop, 0.1, 2.3);
    expect(worn).not.toEqual(loop);
    expect(weathered(loop.slice(3), 0.1, 2.3)).toEqual(worn.slice(3));
    for (const [index, { x, y }] of worn.entries()) {
      expect(
        Math.max(Math.abs(x - loop[index].x), Math.abs(y - loop[index].y)),
      ).toBeLessThanOrEqual(0.1);
    }
  });
});

describe('areas', () => {
  it('takes in every tile that is partly in view, beyond the room too', () => {
    const area = areaInView({ x: 25, y: -5, tileSize: 10 }, { width: 100, height: 50 });
    expect(area).toEqual({ left: -3, top: 0, right: 8, bottom: 6 });
  });

  it('looks values up, and does not wrap round at an edge', () => {
    const value = tabulate({ left: -1, top: -1, right: 2, bottom: 2 }, (x, y) => x + 10 * y, 99);
    expect([value(-1, -1), value(1, 0), value(2, 0), value(0, -2)]).toEqual([-11, 1, 99, 99]);
  });
});
