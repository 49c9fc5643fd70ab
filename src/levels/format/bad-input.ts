/** Something from outside that cannot be used. The message is one line that names the cause. */
export class BadInput extends Error {
  override readonly name = 'BadInput';
}

/** Input that may be sound, but that only a later release can read. */
export class NewerFormat extends BadInput {}

/** The words for anything that was thrown. */
export function causeOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

const QUOTE_LENGTH = 40;

/** A value from outside, made short and safe to put into a one-line message. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > QUOTE_LENGTH ? `${value.slice(0, QUOTE_LENGTH)}…` : value);
}
