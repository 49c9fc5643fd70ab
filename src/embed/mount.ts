import { quote } from '../levels/format/bad-input.ts';
import { isRecord } from '../levels/format/tidy.ts';
import type { Handle } from './api.ts';
import type { CheckedCommands } from './commands.ts';
import { createEmbed, type Surroundings } from './embed.ts';
import { EVENT_NAMES } from './events.ts';
import { keyInPage } from './options/storage-keys.ts';

export type CheckedHandle = Handle & CheckedCommands;

export function inPage(element: Element, siteUrl: string | null): Surroundings {
  return {
    siteUrl,
    storageKey: (chosen) => keyInPage(location.href, element.id, chosen),
  };
}

/** Adds a game to `element`, after what is in it already. */
export function mountGame(
  element: Element,
  options: unknown,
  surroundings: Surroundings,
): CheckedHandle {
  if (!(element instanceof Element)) {
    throw new TypeError(`mount needs an element, but was given ${quote(element)}.`);
  }
  if (!isRecord(options)) {
    throw new TypeError(`mount needs its options in an object, but was given ${quote(options)}.`);
  }
  // Not every element can have a shadow root, and none can be rid of one again.
  const host = document.createElement('hive-loop-game');
  host.style.height = '100%';
  element.append(host);
  const life = new AbortController();
  const embed = createEmbed(host, surroundings);
  embed.configure({ ...options });
  embed.open();
  return {
    ...embed.commands,
    on(name, listener): () => void {
      if (!EVENT_NAMES.includes(name)) {
        throw new TypeError(
          `There is no ${quote(name)} event. There are: ${EVENT_NAMES.join(', ')}.`,
        );
      }
      const pass = (event: Event): void => {
        if (event instanceof CustomEvent) listener(event.detail);
      };
      host.addEventListener(name, pass, { signal: life.signal });
      return () => host.removeEventListener(name, pass);
    },
    destroy(): void {
      life.abort();
      embed.close();
      host.remove();
    },
  };
}
