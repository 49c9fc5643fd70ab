import { inEnglish } from '../../src/words/translator.ts';

/** A copy of some plain data, with each message in it put into English. */
export function worded(value) {
  if (Array.isArray(value)) return value.map(worded);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value.text)) return inEnglish(value);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, worded(each)]));
}
