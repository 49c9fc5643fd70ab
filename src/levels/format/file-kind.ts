import { unfence } from './json.ts';
import { fieldOf } from './tidy.ts';

/** Whether text opens as JSON, a comment or a web page does, whatever quotes are around it. */
export function opensLikeJson(text: string): boolean {
  return /^[\s"'`\\nrt]*[{[</]/.test(unfence(text));
}

/** Whether text is mostly a room's digits or glyphs. */
export function isGrid(text: string): boolean {
  if (opensLikeJson(text)) return false;
  return text.replace(/[^0-3.~#]/g, '').length * 2 > text.replace(/\s/g, '').length;
}

/** What parsed JSON is meant to be, going by the names of its fields. It may yet be faulty. */
export function kindOf(data: unknown): 'level' | 'plan' | 'backup' | 'room' | null {
  const has = (...names: string[]): boolean =>
    names.some((name) => fieldOf(data, name) !== undefined);
  if (has('goal', 'starter', 'offer', 'tickLimit')) return 'level';
  if (has('designs', 'pieces')) return 'plan';
  if (has('buildings', 'structures', 'roomFeatures', 'room', 'ok', 'error')) return 'room';
  if (has('terrain', 'objects')) return has('version') ? 'level' : 'room';
  if (has('plans') || (has('format') && has('version'))) return 'backup';
  if (!Array.isArray(data)) return null;
  const [first] = data;
  return (typeof first === 'string' ? isGrid(first) : kindOf(first) === 'room') ? 'room' : null;
}
