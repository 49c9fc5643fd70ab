import { STRUCTURE_TYPES } from '../../../world/state/things.ts';
import { ROOM_NAME } from '../../protocol.ts';
import { ERR_RCL_NOT_ENOUGH } from '../../return-codes.ts';
import { CONTROLLER_STRUCTURES } from '../constants/structures.ts';
import { host } from '../now.ts';
import { refuse } from '../runtime/absent.ts';
import type { Place } from './position.ts';
import { isInRoom } from './terrain.ts';

const OURS: readonly unknown[] = STRUCTURE_TYPES;

function turnDown(): number {
  return host.turnDown('createConstructionSite', '', 'badArgument');
}

export function placeSite(
  place: Place | null,
  type: unknown,
  asked: unknown,
  level: number,
): number {
  if (place?.roomName !== ROOM_NAME || !isInRoom(place.x, place.y)) return turnDown();
  if (!OURS.includes(type)) {
    if (typeof type !== 'string' || !Object.hasOwn(CONTROLLER_STRUCTURES, type)) return turnDown();
    if (!CONTROLLER_STRUCTURES[type]?.[level]) return ERR_RCL_NOT_ENOUGH;
    return refuse(`Building the structure '${type}'`, 'structure', ERR_RCL_NOT_ENOUGH);
  }
  const tile = { x: Math.floor(place.x), y: Math.floor(place.y) };
  const name = type === 'spawn' && asked && typeof asked === 'string' ? asked : undefined;
  return host.order(JSON.stringify({ type: 'placeSite', structureType: type, tile, name }), false);
}
