import * as v from 'valibot';
import {
  type Bookmark,
  NOTHING_SAVED,
  type Progress,
  type Saved,
  type SavedLevel,
  type SavedPlan,
  SCORE_NAMES,
  type Settings,
  THEMES,
} from '../game/saves/saved.ts';
import { listOf, whole } from '../levels/format/fields.ts';
import { checkDraft, checkLevel } from '../levels/format/level-schema.ts';
import { LIMITS } from '../levels/format/limits.ts';
import { checkPlan, modulesSchema } from '../levels/format/plan-schema.ts';
import { validate } from '../levels/format/validate.ts';

/** The smallest thing that is saved, changed or found damaged by itself. */
export type Entry =
  | { readonly kind: 'plan'; readonly value: SavedPlan }
  | { readonly kind: 'progress'; readonly value: Progress }
  | { readonly kind: 'level'; readonly value: SavedLevel }
  | { readonly kind: 'bookmark'; readonly value: Bookmark }
  | { readonly kind: 'setting'; readonly name: string; readonly value: unknown };

const text = v.pipe(v.string(), v.maxLength(LIMITS.textLength));
const id = v.pipe(text, v.minLength(1));
const count = whole(0, Number.MAX_SAFE_INTEGER);
const plan = v.pipe(v.unknown(), v.transform(checkPlan));
const level = v.pipe(v.unknown(), v.transform(checkLevel));
const draft = v.pipe(v.unknown(), v.transform(checkDraft));
const best = v.optional(v.strictObject({ score: count, plan, rules: count, revision: count }));

const savedPlan = v.strictObject({
  id,
  level: id,
  name: text,
  plan,
  draft: v.optional(draft),
  typed: v.optional(modulesSchema),
});
const savedLevel = v.strictObject({ key: id, level });
const bookmark = v.strictObject({ level: id, plan: id });
const progress = v.strictObject({
  level: id,
  stars: listOf(v.picklist(SCORE_NAMES), SCORE_NAMES.length),
  bests: v.strictObject({ ticks: best, damage: best, cost: best, cards: best }),
});
const positive = v.pipe(v.number(), v.finite(), v.gtValue(0));
const settings = v.object({
  forecast: v.boolean(),
  sound: v.nullable(v.boolean()),
  frameCap: v.nullable(positive),
  speed: v.union([positive, v.literal('max')]),
  theme: v.picklist(THEMES),
  lastLevel: v.nullable(id),
});

/** Throws a `BadInput` for a damaged value. Null for a kind that this release does not know. */
export function readEntry(kind: string, value: unknown): Entry | null {
  switch (kind) {
    case 'plan':
      return { kind, value: validate(savedPlan, value, 'A saved plan') };
    case 'progress':
      return { kind, value: validate(progress, value, 'The progress in a level') };
    case 'level':
      return { kind, value: validate(savedLevel, value, 'A saved level') };
    case 'bookmark':
      return { kind, value: validate(bookmark, value, 'A bookmark') };
    default:
      return null;
  }
}

/** Throws a `BadInput` for a damaged value. Null for a setting that this release does not know. */
export function readSetting(name: string, value: unknown): Entry | null {
  if (!Object.hasOwn(NOTHING_SAVED.settings, name)) return null;
  settingsWith([[name, value]]);
  return { kind: 'setting', name, value };
}

function settingsWith(fields: readonly (readonly [string, unknown])[]): Settings {
  const all = { ...NOTHING_SAVED.settings, ...Object.fromEntries(fields) };
  return validate(settings, all, 'A setting');
}

export function keyOf(entry: Entry): string {
  switch (entry.kind) {
    case 'plan':
      return `plan:${entry.value.id}`;
    case 'level':
      return `level:${entry.value.key}`;
    case 'progress':
    case 'bookmark':
      return `${entry.kind}:${entry.value.level}`;
    case 'setting':
      return `setting:${entry.name}`;
  }
}

export function entriesOf(saved: Saved): ReadonlyMap<string, Entry> {
  const entries = [
    ...saved.plans.map((value): Entry => ({ kind: 'plan', value })),
    ...saved.progress.map((value): Entry => ({ kind: 'progress', value })),
    ...saved.levels.map((value): Entry => ({ kind: 'level', value })),
    ...saved.bookmarks.map((value): Entry => ({ kind: 'bookmark', value })),
    ...Object.entries(saved.settings).map(
      ([name, value]): Entry => ({ kind: 'setting', name, value }),
    ),
  ];
  return new Map(entries.map((entry) => [keyOf(entry), entry]));
}

export function savedOf(entries: readonly Entry[]): Saved {
  return {
    plans: entries.flatMap((each) => (each.kind === 'plan' ? [each.value] : [])),
    progress: entries.flatMap((each) => (each.kind === 'progress' ? [each.value] : [])),
    levels: entries.flatMap((each) => (each.kind === 'level' ? [each.value] : [])),
    bookmarks: entries.flatMap((each) => (each.kind === 'bookmark' ? [each.value] : [])),
    settings: settingsWith(
      entries.filter((each) => each.kind === 'setting').map(({ name, value }) => [name, value]),
    ),
  };
}
