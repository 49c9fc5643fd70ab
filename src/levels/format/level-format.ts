import type { Level } from '../../run/level.ts';
import { THE_LEVEL } from '../../words/input/names.ts';
import { readJson } from './json.ts';
import { checkLevel } from './level-schema.ts';

/** Reads a level from JSON text or from parsed data. Throws a `BadInput` that names the cause. */
export function parseLevel(source: unknown): Level {
  return checkLevel(typeof source === 'string' ? readJson(source, THE_LEVEL) : source);
}
