import type { CompiledMessage } from '@lingui/message-utils/compileMessage';

/** What fills a slot. A list reads "a, b and c". A string, such as a name, is shown as it is. */
export type Slot = string | number | Message | readonly (string | Message)[];

/** Something to tell a player, in no language yet. It is plain data: state and workers can hold it. */
export interface Message {
  /** The English, in ICU syntax. `build/messages.ts` compiles it, so that no parser ships. */
  readonly text: string | CompiledMessage;
  readonly slots?: Readonly<Record<string, Slot>>;
}

/**
 * Marks a text for translation. The text is one string literal, and a whole sentence where it can be:
 * `msg('{name} has {count, plural, one {# card} other {# cards}}.', { name, count })`.
 */
export function msg(text: string, slots?: Message['slots']): Message {
  return slots ? { text, slots } : { text };
}
