/** What fills a slot. A list reads "a, b and c". A string, such as a name, is shown as it is. */
export type Slot = string | number | Message | readonly (string | Message)[];

/** Lingui's compiled form, written out so that the package's declarations need none of its types. */
type CompiledText = (string | [slot: string, format?: string, cases?: unknown])[];

/** Something to tell a player, in no language yet. It is plain data: state and workers can hold it. */
export interface Message {
  /** The English, in ICU syntax. `build/messages.ts` compiles it, so that no parser ships. */
  readonly text: string | CompiledText;
  readonly slots?: Readonly<Record<string, Slot>>;
  /** What a noun or a noun phrase names. See `naming`. */
  readonly names?: string;
}

/**
 * Marks a text for translation. The text is one string literal, and a whole sentence where it can be:
 * `msg('{name} has {count, plural, one {# card} other {# cards}}.', { name, count })`.
 */
export function msg(text: string, slots?: Message['slots']): Message {
  return slots ? { text, slots } : { text };
}

/**
 * Marks a noun or a noun phrase with the type of thing that it names. Where it fills `{noun}`, a
 * translation can make its sentence agree: `{nounType, select, tower {La} other {El}} {noun}`.
 */
export function naming(type: string, { text, slots }: Message): Message {
  return { text, slots, names: type };
}

/** Text that is the same in every language, such as a name or what a script printed. */
export function verbatim(text: string): Message {
  return { text: [['text']], slots: { text } };
}

/** Sentences in a row, without those that are absent. */
export function sentences(...all: readonly (Message | null | undefined)[]): Message {
  const [first = verbatim(''), ...others] = all.filter((each) => !!each);
  return others.reduce((before, next) => msg('{before} {next}', { before, next }), first);
}

/** The last of what `sentences` has put in a row. */
export function lastSentence(message: Message): Message {
  const next = message.slots?.next;
  return typeof next === 'object' && 'text' in next ? lastSentence(next) : message;
}

/** A clause that begins with a name, as a sentence of its own. */
export function asSentence(clause: Message): Message {
  return msg('{clause}.', { clause });
}

/** "a or b or c" */
export function anyOf(first: Message, ...others: Message[]): Message {
  return others.reduce((before, next) => msg('{before} or {next}', { before, next }), first);
}
