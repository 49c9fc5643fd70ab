import * as v from 'valibot';
import {
  ACTIONS,
  BUILDINGS,
  CHOICES,
  type Design,
  KINDS,
  PIN_TYPES,
  TESTS,
} from '../../orders/order.ts';
import { PIECE_TYPES, type Plan } from '../../run/plan.ts';
import type { FormatRule } from '../../words/input/fields.ts';
import { THE_PLAN } from '../../words/input/names.ts';
import { amount, body, listOf, name, tile, whole } from './fields.ts';
import { LIMITS } from './limits.ts';
import { checkVersion, validate } from './validate.ts';

const PLAN_VERSION = 1;

function areNamedApart(all: readonly { readonly name: string }[]): boolean {
  return new Set(all.map((each) => each.name)).size === all.length;
}

const conditions = listOf(
  v.strictObject({ test: v.picklist(TESTS), is: v.picklist(['atLeast', 'below']), value: amount }),
  LIMITS.conditions,
);

const order = v.pipe(
  v.strictObject({
    action: v.picklist(ACTIONS),
    kind: v.optional(v.picklist(KINDS)),
    choose: v.optional(v.picklist(CHOICES)),
    flag: v.optional(name),
    pin: v.optional(v.strictObject({ type: v.picklist(PIN_TYPES), ...tile })),
    when: v.optional(conditions),
  }),
  v.check(
    ({ choose, flag }) => choose !== 'nearFlag' || flag !== undefined,
    'nearFlagNamesFlag' satisfies FormatRule,
  ),
);

const design = v.pipe(
  v.strictObject({
    name,
    count: v.optional(whole(0, LIMITS.creeps), 1),
    body,
    orders: v.optional(listOf(order, LIMITS.cards), []),
    when: v.optional(conditions),
    building: v.optional(v.picklist(BUILDINGS)),
  }),
  v.check(
    ({ building, body, count }) => building === undefined || (body.length === 0 && count === 0),
    'buildingHasNoBody' satisfies FormatRule,
  ),
);

export const designsSchema: v.GenericSchema<unknown, Design[]> = v.pipe(
  listOf(design, LIMITS.designs),
  v.check((all) => areNamedApart(all), 'designsNamedApart' satisfies FormatRule),
  v.check(
    (all) => all.reduce((sum, each) => sum + each.count, 0) <= LIMITS.creeps,
    'creepLimit' satisfies FormatRule,
  ),
);

const piece = v.pipe(
  v.strictObject({ type: v.picklist(PIECE_TYPES), ...tile, name: v.optional(name) }),
  v.check(
    (each) => each.type !== 'flag' || each.name !== undefined,
    'flagHasName' satisfies FormatRule,
  ),
);

/** A file that is written by hand is easier to read with its code as a list of lines. */
const code = v.pipe(
  v.union([v.string(), v.array(v.string())]),
  v.transform((given) => (typeof given === 'string' ? given : `${given.join('\n')}\n`)),
);

export const modulesSchema = v.pipe(
  listOf(
    v.strictObject({
      name: v.pipe(v.string(), v.minLength(1), v.maxLength(LIMITS.textLength)),
      code,
    }),
    LIMITS.modules,
  ),
  v.check((all) => areNamedApart(all), 'modulesNamedApart' satisfies FormatRule),
);

export const planSchema: v.GenericSchema<unknown, Plan> = v.strictObject({
  version: v.literal(PLAN_VERSION),
  designs: designsSchema,
  pieces: v.optional(listOf(piece, LIMITS.pieces), []),
  script: v.optional(v.strictObject({ modules: modulesSchema })),
});

/** Makes a plan of parsed data, without the weight of `parsePlan`'s reader of text. */
export function checkPlan(data: unknown): Plan {
  checkVersion(data, PLAN_VERSION, THE_PLAN);
  return validate(planSchema, data, THE_PLAN);
}
