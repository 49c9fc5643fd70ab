import { ROOM_NAME } from '../../protocol.ts';
import { ERR_BUSY, ERR_NO_PATH, ERR_NOT_FOUND, ERR_TIRED, OK } from '../../return-codes.ts';
import { host, now } from '../now.ts';
import type { Creep } from '../objects/creep.ts';
import { refOf } from '../objects/room-object.ts';
import { placeOf, RoomPosition } from '../room/position.ts';
import { refuse } from '../runtime/absent.ts';
import { type Fields, isObject, optionsOf } from '../runtime/loose.ts';
import { deserializePath, restOfPath, serializePath, writePath } from './route.ts';

/** Ticks for which `moveTo` follows a path before it looks for a new one. */
const REUSE_PATH = 5;

export function moveTo(creep: Creep, first: unknown, second: unknown, third: unknown): number {
  const options = optionsOf(isObject(first) ? second : third);
  const style = options.visualizePathStyle;
  const able = creep.id === undefined ? ERR_BUSY : host.act('move', creep.id, '', 1, true);
  // A tired creep still shows its path.
  if (able !== OK && !(able === ERR_TIRED && style)) return able;
  const place = placeOf(first, second);
  if (!place) return host.turnDown('move', refOf(creep), 'noPlace');
  const goal =
    place instanceof RoomPosition ? place : new RoomPosition(place.x, place.y, ROOM_NAME);
  if (goal.roomName !== ROOM_NAME) return refuse('Moving to another room', 'rooms', ERR_NO_PATH);
  const { pos } = creep;
  if (pos.x === goal.x && pos.y === goal.y) return OK;

  const reuse = options.reusePath === undefined ? REUSE_PATH : Number(options.reusePath);
  const memory = reuse ? creep.memory : null;
  let path = isObject(memory) ? recall(memory, pos, goal, reuse) : null;
  if (path === null) {
    if (options.noPathFinding) return ERR_NOT_FOUND;
    path = textOf(pos.findPathTo(goal, { ...options, serialize: true }));
    if (isObject(memory)) {
      const kept = options.serializeMemory === false ? deserializePath(path) : path;
      memory._move = {
        dest: { x: goal.x, y: goal.y, room: ROOM_NAME },
        time: now.tick,
        path: kept,
        room: ROOM_NAME,
      };
    }
  }
  if (path === '') return pos.isNearTo(goal) ? OK : host.turnDown('move', refOf(creep), 'noPath');
  if (style) host.drawPath(writePath(pos.x, pos.y, path.slice(4)), JSON.stringify(style));
  return creep.move(Number(path.charAt(4)));
}

function textOf(path: unknown): string {
  return Array.isArray(path) ? serializePath(path) : String(path);
}

/** What is left of the path in `_move`, if it still serves. */
function recall(
  memory: Fields,
  pos: RoomPosition,
  goal: RoomPosition,
  reuse: number,
): string | null {
  const kept = memory._move;
  if (!isObject(kept)) return null;
  const { dest, time, path } = kept;
  if (now.tick > Number(time) + reuse) {
    delete memory._move;
    return null;
  }
  if (!isObject(dest) || dest.x !== goal.x || dest.y !== goal.y) return null;
  const rest = path === '' ? '' : restOfPath(textOf(path), pos);
  if (rest !== null) kept.path = typeof path === 'string' ? rest : deserializePath(rest);
  return rest;
}

export function moveByPath(creep: Creep, path: unknown): number {
  const { pos } = creep;
  if (Array.isArray(path) && path[0] instanceof RoomPosition) {
    const next = path.findIndex((each) => pos.isEqualTo(each)) + 1;
    if (next === path.length || (next === 0 && !pos.isNearTo(path[0]))) return ERR_NOT_FOUND;
    return creep.move(pos.getDirectionTo(path[next]));
  }
  if (typeof path === 'string') {
    const rest = restOfPath(path, pos);
    return rest ? creep.move(Number(rest.charAt(4))) : ERR_NOT_FOUND;
  }
  if (!Array.isArray(path)) return host.turnDown('moveByPath', refOf(creep), 'badArgument');
  const step = path.find(({ x, y, dx, dy }) => x - dx === pos.x && y - dy === pos.y);
  return step ? creep.move(step.direction) : ERR_NOT_FOUND;
}
