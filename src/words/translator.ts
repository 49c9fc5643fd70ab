import { setupI18n } from '@lingui/core';
import type { Message, Slot } from './message.ts';

/** Turns a message into the words of one language. */
export type Translator = (message: Message) => string;

function createTranslator(locale: string): Translator {
  const i18n = setupI18n({ locale, messages: { [locale]: {} } });
  let lists: Intl.ListFormat | undefined;
  let numbers: Intl.NumberFormat | undefined;

  const wordsOf = (slot: Exclude<Slot, number>): string => {
    if (typeof slot === 'string') return slot;
    if ('text' in slot) return translate(slot);
    lists ??= new Intl.ListFormat(locale);
    return lists.format(slot.map(wordsOf));
  };

  // Lingui reads "\u0041" as "A", even in a slot. A player's text must stay as it was typed.
  const fill = (slot: Slot): string | number =>
    typeof slot === 'number' ? slot : wordsOf(slot).replaceAll('\\', '\\x5c');

  const throughLingui: Translator = ({ text, slots = {} }) => {
    const values: Record<string, string | number> = {};
    for (const [name, slot] of Object.entries(slots)) {
      values[name] = fill(slot);
      if (typeof slot === 'object' && 'names' in slot && slot.names)
        values[`${name}Type`] ??= slot.names;
    }
    i18n.load(locale, { current: text });
    return i18n._('current', values);
  };

  // A filter words 100,000 lines of log at each key, which takes Lingui a second. It is needed only
  // for a text that has cases.
  const translate: Translator = (message) => {
    const { text, slots } = message;
    if (typeof text === 'string') return throughLingui(message);
    let words = '';
    for (const token of text) {
      if (typeof token === 'string') {
        words += token;
        continue;
      }
      const [name, format, cases] = token;
      if (cases !== undefined) return throughLingui(message);
      const slot = slots?.[name] ?? '';
      if (typeof slot !== 'number') words += wordsOf(slot);
      else if (format === undefined) words += slot;
      else {
        numbers ??= new Intl.NumberFormat(locale);
        words += numbers.format(slot);
      }
    }
    return words;
  };
  return translate;
}

/** The command, the engine's results and the script API use this, whatever the player's language. */
export const inEnglish: Translator = /* @__PURE__ */ createTranslator('en-GB');
