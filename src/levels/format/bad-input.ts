import { describeValue } from '../../words/input/names.ts';
import type { Message } from '../../words/message.ts';
import { verbatim } from '../../words/message.ts';
import { inEnglish } from '../../words/translator.ts';

/** Something from outside that cannot be used. The message is one line that names the cause. */
export class BadInput extends Error {
  override readonly name = 'BadInput';
  readonly #words: Message;

  constructor(cause: string | Message = '', options?: { readonly cause?: unknown }) {
    super(typeof cause === 'string' ? cause : inEnglish(cause), options);
    this.#words = typeof cause === 'string' ? verbatim(cause) : cause;
  }

  /** The cause for the interface to translate. `message` is always its English. */
  get words(): Message {
    return this.#words;
  }
}

/** Input that may be sound, but that only a later release can read. */
export class NewerFormat extends BadInput {}

/** What to tell a player of anything that was thrown. */
export function describeThrown(thrown: unknown): Message {
  return thrown instanceof BadInput ? thrown.words : verbatim(causeOf(thrown));
}

/** The English for anything that was thrown. */
export function causeOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** A value from outside, for the English that the command and a host page's author read. */
export function quote(value: unknown): string {
  return inEnglish(describeValue(value));
}
