import {
  DIRECTIONS,
  directionTo,
  OFFSETS,
  rangeBetween,
  type Tile,
} from '../../../world/state/tile.ts';
import { cellOf, MODE, ROOM_NAME, tileOfCell } from '../../protocol.ts';
import { host } from '../now.ts';
import { type Fields, isObject } from '../runtime/loose.ts';
import { CostMatrix } from './cost-matrix.ts';

export interface PathStep extends Tile {
  readonly dx: number;
  readonly dy: number;
  readonly direction: number;
}

interface Found {
  readonly cost: number;
  readonly ops: number;
  readonly incomplete: boolean;
  readonly end: Tile;
  readonly directions: string;
}

const DEFAULT_OPS = 2000;

/** The step that each digit of a path stands for. */
export const STEPS: Readonly<Record<string, Tile>> = Object.fromEntries(
  DIRECTIONS.map((direction) => [direction, OFFSETS[direction]]),
);

/** Only the room's own costs make a road worth taking, so only they double the others. */
export function search(
  from: Tile,
  goals: string,
  mode: number,
  options: Fields,
  matrix?: unknown,
): Found {
  const scale = mode & MODE.room && !(mode & MODE.ignoreRoads) ? 2 : 1;
  const bits = isObject(matrix) && matrix._bits instanceof Uint8Array ? matrix._bits.slice() : null;
  const [cost, ops, incomplete, end, directions = ''] = host
    .search(
      cellOf(from.x, from.y),
      goals,
      bits ? mode | MODE.matrix : mode,
      Number(options.plainCost) || scale,
      Number(options.swampCost) || 5 * scale,
      Number(options.maxOps) || DEFAULT_OPS,
      Number(options.maxCost) || Number.POSITIVE_INFINITY,
      bits?.buffer,
    )
    .split(',');
  return {
    cost: Number(cost),
    ops: Number(ops),
    incomplete: incomplete === '1',
    end: tileOfCell(Number(end)),
    directions,
  };
}

/** A search among the room's obstacles, with the options of `Room.findPath`. */
export function searchRoom(from: Tile, goals: string, options: Fields): Found {
  const mode =
    MODE.room |
    (options.ignoreCreeps ? MODE.ignoreCreeps : 0) |
    (options.ignoreRoads ? MODE.ignoreRoads : 0) |
    (options.ignoreDestructibleStructures ? MODE.ignoreStructures : 0);
  const { costCallback } = options;
  if (typeof costCallback !== 'function') return search(from, goals, mode, options);
  const matrix = new CostMatrix();
  matrix._bits = new Uint8Array(host.costs(mode));
  const returned: unknown = costCallback(ROOM_NAME, matrix);
  return search(from, goals, mode, options, returned instanceof CostMatrix ? returned : matrix);
}

/** A path as text. With no `range` it ends on the goal, even if nothing can stand there. */
export function findPath(from: Tile, to: Tile, options: Fields): string {
  const range = Number(options.range) || 0;
  const found = searchRoom(from, `${to.x},${to.y},${Math.max(1, range)}`, options);
  const isBeside = range === 0 && rangeBetween(found.end, to) === 1;
  const directions = isBeside ? found.directions + directionTo(found.end, to) : found.directions;
  const first = STEPS[directions.charAt(0)];
  return first ? writePath(from.x + first.x, from.y + first.y, directions) : '';
}

/** As text, a path is the two-digit x and y of its first step, and then the direction of each. */
export function writePath(x: number, y: number, directions: string): string {
  return `${x < 10 ? '0' : ''}${x}${y < 10 ? '0' : ''}${y}${directions}`;
}

export function serializePath(path: readonly PathStep[]): string {
  if (!Array.isArray(path)) throw new TypeError('Room.serializePath takes a list of steps.');
  const [first] = path;
  return first ? writePath(first.x, first.y, path.map((step) => step.direction).join('')) : '';
}

export function deserializePath(path: unknown): PathStep[] {
  if (typeof path !== 'string') throw new TypeError('Room.deserializePath takes a string.');
  const steps: PathStep[] = [];
  let x = Number(path.slice(0, 2));
  let y = Number(path.slice(2, 4));
  for (const digit of path.slice(4)) {
    const step = STEPS[digit];
    if (!step || Number.isNaN(x + y)) throw new TypeError(`'${path}' is not a serialized path.`);
    if (steps.length > 0) {
      x += step.x;
      y += step.y;
    }
    steps.push({ x, y, dx: step.x, dy: step.y, direction: Number(digit) });
  }
  return steps;
}

/** What is left of a path for someone on a tile, or null if that is not on it or just before it. */
export function restOfPath(path: string, { x: atX, y: atY }: Tile): string | null {
  let x = Number(path.slice(0, 2));
  let y = Number(path.slice(2, 4));
  for (let index = 4; index < path.length; index++) {
    const step = STEPS[path.charAt(index)];
    if (!step) return null;
    if (index > 4) {
      x += step.x;
      y += step.y;
    }
    if (x - step.x === atX && y - step.y === atY)
      return index === 4 ? path : writePath(x, y, path.slice(index));
  }
  return x === atX && y === atY ? '' : null;
}
