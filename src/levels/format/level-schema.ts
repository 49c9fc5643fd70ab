import * as v from 'valibot';
import { ACTIONS, CHOICES, KINDS, TESTS } from '../../orders/order.ts';
import type { Level } from '../../run/level.ts';
import { PIECE_TYPES } from '../../run/plan.ts';
import type { FormatRule } from '../../words/input/fields.ts';
import { levelInvalid } from '../../words/input/level.ts';
import { THE_LEVEL } from '../../words/input/names.ts';
import { MAX_ROOM_SIZE } from '../../world/state/terrain.ts';
import { STRUCTURE_TYPES } from '../../world/state/things.ts';
import { PARTS } from '../../world/stats/body.ts';
import { MAX_CONTROLLER_LEVEL } from '../../world/stats/controller-levels.ts';
import { levelProblems } from '../checks/level-problems.ts';
import type { Problem } from '../checks/problem.ts';
import { roomProblems } from '../checks/room-problems.ts';
import { BadInput } from './bad-input.ts';
import { amount, body, listOf, MIN_ROOM_SIZE, name, tile, whole } from './fields.ts';
import { LIMITS } from './limits.ts';
import { designsSchema, planSchema } from './plan-schema.ts';
import { checkVersion, validate } from './validate.ts';

const LEVEL_VERSION = 1;

const optionalAmount = v.optional(amount);
const positive = whole(1, LIMITS.amount);
const structureType = v.picklist(STRUCTURE_TYPES);

const place = v.strictObject(tile);
const owner = v.optional(v.literal('foe'));

const text = v.pipe(v.string(), v.trim(), v.maxLength(LIMITS.textLength));

const row = v.pipe(
  v.string(),
  v.trim(),
  v.minLength(MIN_ROOM_SIZE),
  v.maxLength(MAX_ROOM_SIZE),
  v.regex(/^[.~#]*$/, 'rowGlyphs' satisfies FormatRule),
);

const object = v.variant('type', [
  v.strictObject({
    type: v.literal('source'),
    ...tile,
    capacity: v.optional(positive),
    energy: optionalAmount,
  }),
  v.strictObject({ type: v.literal('controller'), ...tile, progress: optionalAmount }),
  v.strictObject({
    type: structureType,
    ...tile,
    hits: v.optional(positive),
    energy: optionalAmount,
    name: v.optional(name),
    owner,
  }),
  v.strictObject({
    type: v.literal('constructionSite'),
    ...tile,
    structureType,
    progress: optionalAmount,
  }),
  v.strictObject({ type: v.literal('energy'), ...tile, energy: positive }),
  v.strictObject({ type: v.literal('flag'), ...tile, name }),
  v.strictObject({
    type: v.literal('creep'),
    ...tile,
    design: name,
    body: v.pipe(body, v.minLength(1)),
    energy: optionalAmount,
    ticksToLive: v.optional(whole(1, LIMITS.ticks)),
    owner,
  }),
]);

const goal = v.variant('type', [
  v.strictObject({ type: v.literal('deliver'), amount: positive, to: place }),
  v.strictObject({ type: v.literal('upgrade'), level: whole(2, MAX_CONTROLLER_LEVEL) }),
  v.strictObject({ type: v.literal('build'), structureType, count: whole(1, LIMITS.pieces) }),
  v.strictObject({ type: v.literal('survive') }),
  v.strictObject({ type: v.literal('escort'), design: name, to: place }),
  v.strictObject({ type: v.literal('destroy'), at: v.optional(place) }),
  v.strictObject({ type: v.literal('sandbox') }),
]);

const raid = v.strictObject({
  tick: whole(1, LIMITS.ticks),
  design: name,
  count: whole(1, LIMITS.raiders),
  from: v.pipe(listOf(place, LIMITS.entries), v.minLength(1)),
  spread: v.optional(whole(0, LIMITS.ticks)),
});

const kit = v.strictObject({
  type: v.picklist(PIECE_TYPES),
  count: whole(1, LIMITS.pieces),
  price: v.optional(amount, 0),
  hits: v.optional(positive),
  energy: optionalAmount,
});

function anyOf<const Word extends string>(
  words: readonly Word[],
): v.GenericSchema<unknown, Word[]> {
  return v.optional(listOf(v.picklist(words), words.length), []);
}

const offer = v.strictObject({
  parts: anyOf(PARTS),
  cards: anyOf(ACTIONS),
  targets: anyOf([...KINDS, ...CHOICES]),
  conditions: anyOf(TESTS),
  pins: v.optional(v.boolean(), false),
  script: v.optional(v.boolean()),
  kit: v.optional(listOf(kit, PIECE_TYPES.length), []),
  sites: anyOf(STRUCTURE_TYPES),
  designs: v.optional(whole(1, LIMITS.designs), 1),
  creeps: v.optional(whole(1, LIMITS.creeps), 1),
});

const trial = v.strictObject({
  seed: amount,
  spawnEnergy: optionalAmount,
  sourceEnergy: optionalAmount,
});

export const levelSchema: v.GenericSchema<unknown, Level> = v.strictObject({
  version: v.literal(LEVEL_VERSION),
  id: v.pipe(name, v.toLowerCase(), v.regex(/^[a-z0-9-]+$/, 'idCharacters' satisfies FormatRule)),
  revision: v.optional(positive, 1),
  name,
  text: v.optional(text, ''),
  hints: v.optional(listOf(text, LIMITS.hints)),
  terrain: v.pipe(listOf(row, MAX_ROOM_SIZE), v.minLength(MIN_ROOM_SIZE)),
  controllerLevel: v.optional(whole(1, MAX_CONTROLLER_LEVEL), 1),
  objects: listOf(object, LIMITS.objects),
  foes: v.optional(designsSchema),
  raids: v.optional(listOf(raid, LIMITS.raids)),
  goal,
  protect: v.optional(listOf(place, LIMITS.objects)),
  limits: v.optional(
    v.strictObject({ cost: optionalAmount, cards: optionalAmount, creeps: optionalAmount }),
  ),
  tickLimit: whole(1, LIMITS.ticks),
  offer,
  starter: planSchema,
  par: v.optional(
    v.strictObject({
      ticks: optionalAmount,
      damage: optionalAmount,
      cost: optionalAmount,
      cards: optionalAmount,
    }),
    {},
  ),
  trials: v.optional(v.strictTuple([trial, trial, trial]), [{ seed: 1 }, { seed: 2 }, { seed: 3 }]),
});

/** Makes a level of parsed data, without the weight of `parseLevel`'s reader of text. */
export function checkLevel(data: unknown): Level {
  return checkWith(levelProblems, data);
}

/** A level that is still being made. It runs, but its goal, kit or starter may be at fault. */
export function checkDraft(data: unknown): Level {
  return checkWith(roomProblems, data);
}

function checkWith(problemsOf: (level: Level) => readonly Problem[], data: unknown): Level {
  checkVersion(data, LEVEL_VERSION, THE_LEVEL);
  const level = validate(levelSchema, data, THE_LEVEL);
  const [problem] = problemsOf(level);
  if (problem) throw new BadInput(levelInvalid(problem.field, problem.text));
  return level;
}
