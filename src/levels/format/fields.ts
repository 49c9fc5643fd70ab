import * as v from 'valibot';
import { MAX_ROOM_SIZE } from '../../world/state/terrain.ts';
import { MAX_BODY_SIZE, PARTS } from '../../world/stats/body.ts';
import { LIMITS } from './limits.ts';

/** Tiles each way. */
export const MIN_ROOM_SIZE = 3;

export function whole(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
}

export function listOf<Output>(
  item: v.GenericSchema<unknown, Output>,
  max: number,
): v.GenericSchema<unknown, Output[]> {
  return v.pipe(v.array(item), v.maxLength(max));
}

export const amount = whole(0, LIMITS.amount);

/** An accent can be stored in two ways, and names that look the same must be the same. */
export const name = v.pipe(
  v.string(),
  v.trim(),
  v.normalize('NFC'),
  v.minLength(1),
  v.maxLength(LIMITS.nameLength),
);

export const tile = { x: whole(0, MAX_ROOM_SIZE - 1), y: whole(0, MAX_ROOM_SIZE - 1) };

export const body = listOf(v.picklist(PARTS), MAX_BODY_SIZE);
