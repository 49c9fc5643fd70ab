import { isStructure, type Thing } from '../../../world/state/things.ts';
import { cellOf, SIZE } from '../../protocol.ts';
import { ERR_INVALID_ARGS } from '../../return-codes.ts';
import { LOOK } from '../constants/senses.ts';
import { now } from '../now.ts';
import { standingFlags } from '../objects/flags.ts';
import { fixturesAt, isCreep, select } from '../runtime/entries.ts';
import { groundAt, isInRoom } from './terrain.ts';

const KINDS: readonly unknown[] = Object.values(LOOK);

/** What `lookAt` lists, in its order. A pile is there twice. */
const LISTED =
  'creep energy resource source structure flag constructionSite terrain tombstone ruin'.split(' ');

function isKind(thing: Thing, kind: unknown): boolean {
  if (kind === LOOK.STRUCTURES) return isStructure(thing) || thing.type === 'controller';
  return thing.type === (kind === LOOK.RESOURCES ? 'energy' : kind);
}

function objectsAt(kind: unknown, x: number, y: number): unknown[] {
  if (kind === LOOK.TERRAIN) return [groundAt(x, y)];
  if (kind === LOOK.FLAGS) return standingFlags().filter(({ pos }) => pos.x === x && pos.y === y);
  const found =
    kind === LOOK.CREEPS
      ? select(isCreep).filter(({ thing }) => thing.x === x && thing.y === y)
      : fixturesAt(cellOf(x, y))?.filter(({ thing }) => isKind(thing, kind));
  return found ? found.map(now.objectOf) : [];
}

function checkTile(x: number, y: number): void {
  if (!isInRoom(x, y)) throw new RangeError(`Cannot look at ${x},${y}, which is outside the room.`);
}

export function lookAt(x: number, y: number): object[] {
  checkTile(x, y);
  const kinds = fixturesAt(cellOf(x, y)) ? LISTED : [LOOK.CREEPS, LOOK.FLAGS, LOOK.TERRAIN];
  return kinds.flatMap((type) => objectsAt(type, x, y).map((each) => ({ type, [type]: each })));
}

export function lookForAt(kind: unknown, x: number, y: number): unknown[] | number {
  if (!KINDS.includes(kind)) return ERR_INVALID_ARGS;
  if (kind !== LOOK.TERRAIN) checkTile(x, y);
  return objectsAt(kind, x, y);
}

type Area = readonly [top: number, left: number, bottom: number, right: number];
type Grid = Record<number, Record<number, unknown[]>>;

/** The part of an area that is outside the room has nothing in it. */
function gridOf([top, left, bottom, right]: Area, look: (x: number, y: number) => unknown[]): Grid {
  const grid: Grid = {};
  for (let y = Math.max(-SIZE, top); y <= Math.min(2 * SIZE, bottom); y++) {
    const row: Grid[number] = {};
    grid[y] = row;
    for (let x = Math.max(0, left); x <= right && isInRoom(x, y); x++) {
      const found = look(x, y);
      if (found.length > 0) row[x] = found;
    }
  }
  return grid;
}

function listOf(area: Area, look: (x: number, y: number) => unknown[]): unknown[] {
  return Object.values(gridOf(area, look)).flatMap((row) => Object.values(row).flat());
}

export function lookAtArea(area: Area, asList: unknown): Grid | unknown[] {
  if (!asList) return gridOf(area, lookAt);
  return listOf(area, (x, y) => lookAt(x, y).map((each) => ({ ...each, x, y })));
}

export function lookForAtArea(
  kind: unknown,
  area: Area,
  asList: unknown,
): Grid | unknown[] | number {
  if (!KINDS.includes(kind)) return ERR_INVALID_ARGS;
  if (!asList) return gridOf(area, (x, y) => objectsAt(kind, x, y));
  const type = String(kind);
  return listOf(area, (x, y) =>
    objectsAt(kind, x, y).map((each) => ({ type, [type]: each, x, y })),
  );
}
