import { expect, it } from 'vitest';
import { pave } from '../../src/render/geometry/paving.ts';

const lay = (rows) =>
  pave(rows.flatMap((row, y) => [...row].flatMap((glyph, x) => (glyph === '=' ? [{ x, y }] : []))));
const joins = (rows) => lay(rows).stretches.map(([a, b]) => `${a.x},${a.y} ${b.x},${b.y}`);

it('joins roads along both diagonals', () => {
  expect(joins(['.=.', '=.='])).toEqual(['1,0 2,1', '1,0 0,1']);
});

it.each([[['==', '.=']], [['==', '=.']], [['=.', '==']], [['.=', '==']]])(
  'does not cut the corner of %j',
  (rows) => {
    const isStraight = lay(rows).stretches.map(([a, b]) => a.x === b.x || a.y === b.y);
    expect(isStraight).toEqual([true, true]);
  },
);

it('fills a block of four', () => {
  expect(lay(['===', '==.']).squares).toEqual([{ x: 0, y: 0 }]);
});

it('leaves roads with a gap between them apart', () => {
  expect(joins(['=.='])).toEqual([]);
});
