/** The parts of a Valibot schema that say what shape it wants. */
export interface SchemaShape {
  readonly type: string;
  readonly wrapped?: SchemaShape;
  readonly item?: SchemaShape;
  readonly items?: readonly SchemaShape[];
  readonly entries?: Readonly<Record<string, SchemaShape>>;
  readonly key?: unknown;
  readonly value?: SchemaShape;
  readonly literal?: unknown;
  readonly options?: readonly unknown[];
}

/** Valibot takes a list for an object, so one in the wrong place becomes something that it refuses. */
export const STRAY_LIST = Symbol('a list');

/** Stands for a field that has two spellings in one object, so that neither is taken in silence. */
export const SPELT_TWICE = Symbol('twice');

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Respells a value as the schema spells it, where only one thing can be meant: another letter case,
 * spaces around a word, a number in quotes. All else is left for the schema to refuse.
 */
export function tidy(shape: SchemaShape, value: unknown): unknown {
  const { wrapped, item, items, entries, options, literal } = shape;
  if (wrapped)
    return value === null && shape.type === 'optional' ? undefined : tidy(wrapped, value);
  if (Array.isArray(value)) {
    if (entries || shape.value || shape.type === 'variant') return STRAY_LIST;
    return value.map((each, index) => {
      const wanted = item ?? items?.[index];
      return wanted ? tidy(wanted, each) : each;
    });
  }
  if (isRecord(value)) {
    if (entries) return tidyEntries(entries, value, shape.type === 'strict_object');
    if (shape.value) return tidyValues(shape.value, value);
    return shape.type === 'variant' ? tidyVariant(shape, value) : value;
  }
  if (typeof value !== 'string') return value;
  if (shape.type === 'number' || typeof literal === 'number') {
    return /^[+-]?\d+(\.0{1,2})?$/.test(value.trim()) ? Number(value) : value;
  }
  if (shape.type === 'boolean') return respell(value, [true, false]);
  return respell(value, options ?? [literal]);
}

/** What is left of a word without its letter case, spaces and hyphens. */
export function fold(word: unknown): string {
  return String(word)
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

/** A field of outside data, however its name is spelt. */
export function fieldOf(data: unknown, name: string): unknown {
  if (!isRecord(data)) return undefined;
  return Object.entries(data).find(([given]) => fold(given) === fold(name))?.[1];
}

function respell<Word>(text: string, words: readonly Word[]): Word | string {
  if (words.some((word) => word === text)) return text;
  const folded = fold(text);
  return words.find((word) => word !== undefined && fold(word) === folded) ?? text;
}

function tidyEntries(
  entries: Readonly<Record<string, SchemaShape>>,
  value: Readonly<Record<string, unknown>>,
  isStrict: boolean,
): Record<string, unknown> {
  const names = Object.keys(entries);
  const tidied = new Map<string, unknown>();
  for (const [given, field] of Object.entries(value)) {
    const respelt = respell(given, names);
    // Two spellings of one name are ambiguous, so the odd one stays as it is and is refused.
    const isTaken = Object.hasOwn(value, respelt) || tidied.has(respelt);
    const name = isTaken ? given : respelt;
    const wanted = Object.hasOwn(entries, name) ? entries[name] : undefined;
    const result = wanted ? tidy(wanted, field) : field;
    if (result !== undefined) tidied.set(name, result);
  }
  if (!isStrict) {
    // Such an object lets the odd one through, so the fault goes where it is looked for.
    for (const name of [...tidied.keys()]) {
      const respelt = respell(name, names);
      if (respelt !== name) tidied.set(respelt, SPELT_TWICE);
    }
  }
  return Object.fromEntries(tidied);
}

function tidyValues(shape: SchemaShape, value: Readonly<Record<string, unknown>>): unknown {
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, tidy(shape, each)]));
}

function tidyVariant(shape: SchemaShape, value: Readonly<Record<string, unknown>>): unknown {
  const key = String(shape.key);
  const tag = fieldOf(value, key);
  if (typeof tag !== 'string') return value;
  for (const option of (shape.options ?? []).filter(isShape)) {
    const tagShape = option.entries?.[key];
    const tags = tagShape?.options ?? [tagShape?.literal];
    if (tags.some((each) => fold(each) === fold(tag))) return tidy(option, value);
  }
  return value;
}

function isShape(value: unknown): value is SchemaShape {
  return isRecord(value) && typeof value.type === 'string';
}
