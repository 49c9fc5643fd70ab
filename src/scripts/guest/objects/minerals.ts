import type { Ref } from '../../protocol.ts';
import {
  ERR_FULL,
  ERR_INVALID_ARGS,
  ERR_INVALID_TARGET,
  ERR_NOT_ENOUGH_RESOURCES,
  OK,
} from '../../return-codes.ts';
import { RESOURCES_ALL } from '../constants/resources.ts';
import { host } from '../now.ts';
import { EnergyStructure, StructureStorage } from './buildings.ts';
import { RoomObject, refOf } from './room-object.ts';

function couldHold(target: unknown): boolean {
  if (target instanceof StructureStorage) return target.storeCapacity > 0;
  return !(
    target instanceof EnergyStructure ||
    (target instanceof RoomObject && 'destroyTime' in target)
  );
}

/**
 * Scripts often try to move every resource in turn. The rules judge the deed as if it were with
 * energy, and then there turns out to be none of that resource.
 */
export function carryMineral(
  type: string,
  creep: Ref,
  target: unknown,
  resource: unknown,
  amount: number,
): number {
  if (!RESOURCES_ALL.includes(String(resource))) return host.turnDown(type, creep, 'badResource');
  const code = host.act(type, creep, refOf(target), type === 'drop' ? 0 : amount, true);
  if (code !== ERR_INVALID_ARGS && !couldHold(target)) return ERR_INVALID_TARGET;
  return code === OK || (code === ERR_FULL && type === 'transfer')
    ? ERR_NOT_ENOUGH_RESOURCES
    : code;
}
