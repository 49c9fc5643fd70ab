import { causeOf } from '../levels/format/bad-input.ts';
import { showFailure } from '../ui/page/curtain.tsx';
import { createShell } from '../ui/page/shell.ts';
import { EVENT_NAMES } from './events.ts';
import { addressable, optionsAt, originsAt } from './frame-address.ts';
import { isForUs, PROTOCOL, replyTo } from './messages.ts';
import { type CheckedHandle, mountGame } from './mount.ts';
import { keyInFrame } from './options/storage-keys.ts';

/** Makes the iframe page a game. `early` holds the messages that came while the code loaded. */
export function startFrame(early: readonly MessageEvent[]): void {
  const stage = document.getElementById('game') ?? document.body;
  const address = new URL(location.href);
  try {
    const allowed = originsAt(address);
    const options = optionsAt(address);
    const game = mountGame(stage, options, {
      siteUrl: new URL('.', address).href,
      storageKey: (chosen) => keyInFrame(document.referrer, options, chosen),
    });
    if (parent !== window) serveParent(game, allowed, early);
  } catch (thrown) {
    const root = createShell(stage, new AbortController().signal);
    showFailure(root, causeOf(thrown), () => location.reload());
  }
  // A parent that changes only the fragment of `src` does not load the page again.
  addEventListener('hashchange', () => location.reload());
}

function serveParent(
  game: CheckedHandle,
  allowed: readonly string[] | null,
  early: readonly MessageEvent[],
): void {
  const isAllowed = (origin: string): boolean => allowed?.includes(origin) ?? true;
  // Not every browser names the parent's origin, and one that hides it says "null".
  const named = addressable(location.ancestorOrigins?.[0] ?? 'null');
  let origins = named === 'null' ? (allowed ?? ['*']) : [named].filter(isAllowed);

  function post(message: object): void {
    for (const origin of origins) {
      // The origin "null" cannot be addressed. A parent cannot change while its frame lives.
      parent.postMessage({ hiveloop: PROTOCOL, ...message }, origin === 'null' ? '*' : origin);
    }
  }

  function onMessage({ source, origin: sender, data }: MessageEvent): void {
    if (source !== parent || !isForUs(data)) return;
    const origin = addressable(sender);
    if (!isAllowed(origin)) {
      console.warn(`Hiveloop ignored a message: ${origin} is not in its origin parameter.`);
      return;
    }
    origins = [origin];
    void replyTo(game, data).then(post);
  }

  for (const event of EVENT_NAMES) game.on(event, (detail) => post({ event, detail }));
  addEventListener('message', onMessage);
  early.forEach(onMessage);
}
