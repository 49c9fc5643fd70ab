import type { GridPlace, GridUnit } from '../../words/input/grid.ts';
import {
  describeLength,
  describeLine,
  describeSize,
  gridEmpty,
  gridNotFull,
  gridTooSmall,
  lineNotRoom,
  rowUnlikeOthers,
  strayCharacter,
} from '../../words/input/grid.ts';
import { WHOLE_INPUT } from '../../words/input/names.ts';
import { MAX_ROOM_SIZE } from '../../world/state/terrain.ts';
import type { Tile } from '../../world/state/tile.ts';
import { MIN_ROOM_SIZE } from '../format/fields.ts';
import { invalid, tooManyRooms } from './survey.ts';

const SIDE = MAX_ROOM_SIZE;
const AREA = SIDE * SIDE;

const STRAYS: Readonly<Record<GridUnit, RegExp>> = { digit: /[^0-3]/u, glyph: /[^.~#]/u };

/** A digit is two flags, wall and swamp, and a wall hides the swamp under it. */
const GLYPH_BY_DIGIT = '.#~#';

/** What a row picks up from a console, a spreadsheet or source code. */
const WRAPPING = /[\s"'`“”‘’,;]/;

interface Row {
  readonly tiles: string;
  readonly place: GridPlace;
  /** The characters on its line before the first tile. */
  readonly indent: number;
}

/** A full-sized room, plain but for the given tiles. */
export function plotTerrain(walls: readonly Tile[], swamps: readonly Tile[]): string[] {
  const glyphs = Array.from({ length: AREA }, () => '.');
  for (const { x, y } of swamps) glyphs[y * SIDE + x] = '~';
  for (const { x, y } of walls) glyphs[y * SIDE + x] = '#';
  return cut(glyphs.join(''), SIDE);
}

/**
 * Reads digits or glyphs, in one line or in rows, as rows of glyphs. `field` is their place in JSON;
 * without it, messages give the line of the text.
 */
export function readGrid(grid: string | readonly string[], field?: string): string[] {
  const rows = rowsOf(grid, field);
  const all = rows.map((row) => row.tiles).join('');
  const isDigits = all.replace(/\D/g, '').length * 2 > all.length;
  const unit = isDigits ? 'digit' : 'glyph';
  const whole = field ?? WHOLE_INPUT;
  for (const { tiles, place, indent } of rows) {
    const found = STRAYS[unit].exec(tiles);
    if (!found) continue;
    const column = indent + found.index + 1;
    throw invalid(strayCharacter(place, column, found[0], unit));
  }
  const width = widthOf(rows, unit, whole);
  const height = all.length / width;
  // A room with one full side is far likelier to have been cut short than to be meant.
  const mustBeFull = isDigits || Math.max(width, height) >= SIDE;
  if (mustBeFull ? width !== SIDE || height !== SIDE : Math.min(width, height) < MIN_ROOM_SIZE) {
    const size = describeSize(width, height, unit);
    if (width === SIDE && height % SIDE === 0) throw tooManyRooms(height / SIDE, size);
    throw invalid(
      mustBeFull ? gridNotFull(whole, size, SIDE) : gridTooSmall(whole, size, MIN_ROOM_SIZE),
    );
  }
  return cut(
    all.replace(/\d/g, (digit) => GLYPH_BY_DIGIT.charAt(Number(digit))),
    width,
  );
}

function rowsOf(grid: string | readonly string[], field: string | undefined): Row[] {
  const lines = typeof grid === 'string' ? grid.split(/\r\n?|\n|(?:\\r)?\\n/) : grid;
  const placeOf = (index: number): GridPlace => {
    if (field === undefined) return describeLine(index + 1);
    if (typeof grid !== 'string') return `${field}[${index}]`;
    return lines.length > 1 ? describeLine(index + 1, field) : field;
  };
  return lines.flatMap((line, index) => {
    let [start, end] = [0, line.length];
    while (start < end && WRAPPING.test(line.charAt(start))) start++;
    while (start < end && WRAPPING.test(line.charAt(end - 1))) end--;
    return start < end
      ? { tiles: line.slice(start, end), place: placeOf(index), indent: start }
      : [];
  });
}

/** The room's width, once every line is seen to fit it. */
function widthOf(rows: readonly Row[], unit: GridUnit, whole: GridPlace): number {
  const [first] = rows;
  if (!first) throw invalid(gridEmpty(whole));
  const lengths = rows.map((row) => row.tiles.length).sort((a, b) => a - b);
  // The odd one out may be the first.
  const usual = lengths[lengths.length >> 1] ?? 0;
  const isUnbroken = rows.length === 1 || usual >= AREA;
  const wanted = isUnbroken ? AREA : usual;
  const odd = rows.find(({ tiles }) => tiles.length !== wanted);
  if (!odd) return isUnbroken ? SIDE : usual;

  const { length } = odd.tiles;
  const size = describeLength(length, unit);
  if (rows.length === 1 && length % AREA === 0) throw tooManyRooms(length / AREA, size);
  throw invalid(
    isUnbroken ? lineNotRoom(odd.place, size, wanted) : rowUnlikeOthers(odd.place, size, wanted),
  );
}

function cut(glyphs: string, width: number): string[] {
  const rows = { length: glyphs.length / width };
  return Array.from(rows, (_, y) => glyphs.slice(y * width, (y + 1) * width));
}
