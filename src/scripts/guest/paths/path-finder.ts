import { MODE, ROOM_NAME } from '../../protocol.ts';
import { RoomPosition } from '../room/position.ts';
import { remark } from '../runtime/absent.ts';
import { isObject, optionsOf } from '../runtime/loose.ts';
import { CostMatrix } from './cost-matrix.ts';
import { STEPS, search } from './route.ts';

interface Result {
  readonly path: RoomPosition[];
  readonly ops: number;
  readonly cost: number;
  readonly incomplete: boolean;
}

/** The path finder reads a position's fields, so one from `Memory` will do. */
function readPosition(given: unknown): RoomPosition {
  const { x, y, roomName } = optionsOf(given);
  return new RoomPosition(x, y, roomName);
}

export const PathFinder = {
  CostMatrix,
  use(): void {},
  search(origin: unknown, goal: unknown, given?: unknown): Result {
    const options = optionsOf(given);
    const from = readPosition(origin);
    let goals = '';
    for (const each of Array.isArray(goal) ? goal : [goal]) {
      const isBare = !isObject(each) || each.roomName !== undefined;
      const { x, y, roomName } = readPosition(isBare ? each : each.pos);
      if (roomName === ROOM_NAME) goals += `${x},${y},${isBare ? 0 : Number(each.range)},`;
      else remark('A path to another room', 'rooms', null);
    }
    const { roomCallback } = options;
    const isPossible = goals !== '' && from.roomName === ROOM_NAME;
    const matrix: unknown =
      isPossible && (typeof roomCallback === 'function' ? roomCallback(ROOM_NAME) : null);
    if (matrix === false) return { path: [], ops: 0, cost: 0, incomplete: true };

    const { directions, ops, cost, incomplete } = search(
      from,
      goals,
      options.flee ? MODE.flee : 0,
      options,
      matrix,
    );
    let { x, y } = from;
    const path = Array.from(directions, (digit) => {
      x += STEPS[digit]?.x ?? 0;
      y += STEPS[digit]?.y ?? 0;
      return new RoomPosition(x, y, ROOM_NAME);
    });
    return { path, ops, cost, incomplete };
  },
};
