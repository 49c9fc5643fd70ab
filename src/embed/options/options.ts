import * as v from 'valibot';
import { THEMES } from '../../game/saves/saved.ts';
import { quote } from '../../levels/format/bad-input.ts';
import type { Content, Options } from '../api.ts';

/** Options as a page gave them, unchecked: text from attributes and addresses, or any value. */
export type Given<Shape = Options> = { readonly [Name in keyof Shape]?: unknown };

/** The options that can change without a load. */
export interface Preferences {
  readonly autoplay: boolean;
  readonly speed: number | undefined;
  readonly frameCap: number | undefined;
  readonly readonly: boolean;
  readonly sound: boolean | undefined;
  readonly theme: Options['theme'];
  readonly storageKey: string | undefined;
}

export const CONTENT_NAMES: readonly (keyof Content)[] = ['level', 'plan', 'script'];

export const OPTION_NAMES: readonly (keyof Options)[] = [
  ...CONTENT_NAMES,
  'autoplay',
  'speed',
  'frameCap',
  'readonly',
  'sound',
  'theme',
  'storageKey',
];

const KEY_LENGTH = 200;

const word = v.pipe(v.string(), v.trim(), v.toLowerCase());
const number = v.pipe(v.union([v.number(), v.pipe(word, v.decimal())]), v.transform(Number));
const max = v.pipe(
  word,
  v.value('max'),
  v.transform(() => Number.POSITIVE_INFINITY),
);

/** HTML would read `autoplay="false"` as on, but nobody who writes it means that. */
function flag(name: string): v.GenericSchema<unknown, boolean> {
  const words = { truthy: ['', 'true', '1', name], falsy: ['false', '0'] };
  return v.union([v.boolean(), v.pipe(word, v.parseBoolean(words))]);
}

/** A bad value is left at its default, and named in `problems`. */
export function readOptions(given: Given): { preferences: Preferences; problems: string[] } {
  const problems = unknownNames(given, OPTION_NAMES);

  function read<Value>(
    name: keyof Preferences,
    schema: v.GenericSchema<unknown, Value>,
    wanted: string,
  ): Value | undefined {
    const result = v.safeParse(v.nullish(schema), given[name]);
    if (result.success) return result.output ?? undefined;
    const label = hyphenated(name).replace('-', ' ');
    problems.push(`The ${label} option is ${quote(given[name])}, but must be ${wanted}.`);
    return undefined;
  }

  const speed = v.union([max, v.pipe(number, v.gtValue(0))]);
  const frameCap = v.pipe(number, v.integer(), v.minValue(1));
  const storageKey = v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(KEY_LENGTH));
  const preferences = {
    autoplay: read('autoplay', flag('autoplay'), 'true or false') ?? false,
    speed: read('speed', speed, 'a number above 0, or "max"'),
    frameCap: read('frameCap', frameCap, 'a whole number of frames a second'),
    readonly: read('readonly', flag('readonly'), 'true or false') ?? false,
    sound: read('sound', flag('sound'), 'true or false'),
    theme: read('theme', v.pipe(word, v.picklist(THEMES)), '"dark" or "light"'),
    storageKey: read('storageKey', storageKey, `text of 1 to ${KEY_LENGTH} characters`),
  };
  return { preferences, problems };
}

export function unknownNames(given: object, known: readonly string[]): string[] {
  return Object.keys(given)
    .filter((name) => !known.includes(name))
    .map((name) => `There is no option called ${quote(name)}. There are: ${known.join(', ')}.`);
}

/** An option's name as an attribute. */
export function hyphenated(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}
