import { setupI18n } from '@lingui/core';
import type { Message, Slot } from './message.ts';

/** Turns a message into the words of one language. */
export type Translator = (message: Message) => string;

function createTranslator(locale: string): Translator {
  const i18n = setupI18n({ locale, messages: { [locale]: {} } });
  let lists: Intl.ListFormat | undefined;

  const wordsOf = (slot: Exclude<Slot, number>): string => {
    if (typeof slot === 'string') return slot;
    if ('text' in slot) return translate(slot);
    lists ??= new Intl.ListFormat(locale);
    return lists.format(slot.map(wordsOf));
  };

  // Lingui reads "\u0041" as "A", even in a slot. A player's text must stay as it was typed.
  const fill = (slot: Slot): string | number =>
    typeof slot === 'number' ? slot : wordsOf(slot).replaceAll('\\', '\\x5c');

  const translate: Translator = ({ text, slots = {} }) => {
    const values: Record<string, string | number> = {};
    for (const [name, slot] of Object.entries(slots)) {
      values[name] = fill(slot);
      if (typeof slot === 'object' && 'names' in slot && slot.names)
        values[`${name}Type`] ??= slot.names;
    }
    i18n.load(locale, { current: text });
    return i18n._('current', values);
  };
  return translate;
}

/** The command, the engine's results and the script API use this, whatever the player's language. */
export const inEnglish: Translator = /* @__PURE__ */ createTranslator('en-GB');
