// Reads what the guest asks for. Nothing that it sends is trusted.
import * as v from 'valibot';
import { DEED_RANGE } from '../../world/intents/checks.ts';
import type { Deed, Intent } from '../../world/intents/intents.ts';
import { type Id, type Owner, STRUCTURE_TYPES } from '../../world/state/things.ts';
import type { Direction } from '../../world/state/tile.ts';
import { PARTS } from '../../world/stats/body.ts';
import { MAX_FLAG_NAME_LENGTH, MAX_FLAGS } from '../limits.ts';
import { SIZE } from '../protocol.ts';
import { type CallFailure, RETURN_CODES } from '../return-codes.ts';
import type { Mirror } from './mirror.ts';

/** No thing has this id. */
const NOTHING = '';

/** Any number passes as a direction here, so that the rules decide when a bad one matters. */
const direction = v.custom<Direction>((value) => typeof value === 'number');
const directions = v.pipe(v.array(direction), v.maxLength(64));
const name = v.pipe(v.string(), v.maxLength(1000));

export const BodySchema = v.array(v.picklist(PARTS));

const Order = v.variant('type', [
  v.object({
    type: v.literal('spawn'),
    by: v.string(),
    name,
    body: BodySchema,
    directions: v.optional(directions),
    from: v.optional(v.pipe(v.array(v.string()), v.maxLength(1000))),
  }),
  v.object({ type: v.literal('setDirections'), by: v.string(), directions }),
  v.object({
    type: v.literal('placeSite'),
    structureType: v.picklist(STRUCTURE_TYPES),
    tile: v.object({ x: v.number(), y: v.number() }),
    name: v.optional(name),
  }),
]);

export const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

const Flag = v.object({
  name: v.pipe(v.string(), v.maxLength(MAX_FLAG_NAME_LENGTH)),
  x: between(0, SIZE - 1),
  y: between(0, SIZE - 1),
  color: between(1, 10),
  secondaryColor: between(1, 10),
});
export const FlagsSchema = v.pipe(v.array(Flag), v.maxLength(MAX_FLAGS));

/** Checks the shape of JSON from the guest. */
export function readJson<T>(schema: v.GenericSchema<unknown, T>, json: string): T | null {
  try {
    return v.parse(schema, JSON.parse(json), { abortEarly: true });
  } catch {
    return null;
  }
}

export function readOrder(json: string, owner: Owner, mirror: Mirror): Intent | null {
  const order = readJson(Order, json);
  if (!order) return null;
  if (order.type === 'placeSite') return { ...order, by: owner };
  const idOf = (ref: string): Id => mirror.thingOf(ref)?.id ?? NOTHING;
  const by = idOf(order.by);
  return order.type === 'spawn' && order.from
    ? { ...order, by, from: [...new Set(order.from.map(idOf))] }
    : { ...order, by };
}

export function readAct(
  type: string,
  owner: Owner,
  by: Id = NOTHING,
  target: Id = NOTHING,
  amount = 0,
): Intent | null {
  switch (type) {
    case 'move':
      return v.is(direction, amount) && Number.isFinite(amount)
        ? { type, by, direction: amount }
        : null;
    case 'drop':
      return amount ? { type, by, amount } : { type, by };
    case 'massAttack':
    case 'suicide':
    case 'cancelSpawn':
      return { type, by };
    case 'pull':
    case 'follow':
    case 'renew':
    case 'recycle':
      return { type, by, target };
    case 'setPublic':
      return { type, by, isPublic: amount !== 0 };
    case 'removeSite':
    case 'destroy':
      return { type, by: owner, target };
    default:
      if (!isDeed(type)) return null;
      return amount ? { type, by, target, amount } : { type, by, target };
  }
}

function isDeed(type: string): type is Deed {
  return Object.hasOwn(DEED_RANGE, type);
}

export function isReason(word: string): word is CallFailure {
  return Object.hasOwn(RETURN_CODES, word);
}
