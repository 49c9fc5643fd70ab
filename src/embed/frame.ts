import { causeOf } from '../levels/bad-input.ts';
import { showFailure } from '../ui/curtain.tsx';
import { createShell } from '../ui/shell.ts';
import { hashData } from '../world/hash.ts';
import { articleAt } from './article.ts';
import { allowedOrigins, envelopeOf, obey, PROTOCOL } from './messages.ts';
import { mountGame } from './mount.ts';
import { EVENT_NAMES } from './news.ts';
import { type Given, hyphenated, OPTION_NAMES } from './options.ts';

/** Makes the iframe page a game. `early` holds the messages that came while the code loaded. */
export function startFrame(early: readonly MessageEvent[]): void {
  const stage = document.getElementById('game') ?? document.body;
  try {
    serveParent(stage, early);
  } catch (thrown) {
    const root = createShell(stage, new AbortController().signal);
    showFailure(root, causeOf(thrown), () => location.reload());
  }
  // A parent that changes only the fragment of `src` does not load the page again.
  addEventListener('hashchange', () => location.reload());
}

function serveParent(stage: HTMLElement, early: readonly MessageEvent[]): void {
  const query = new URLSearchParams(location.search);
  const allowed = allowedOrigins(query.getAll('origin'));
  const isAllowed = (origin: string): boolean => allowed?.includes(origin) ?? true;
  const options = optionsIn(query);
  const game = mountGame(stage, options, {
    siteUrl: new URL('.', location.href).href,
    storageKey: (chosen) => storageKeyFor(options, chosen),
  });
  if (parent === window) return;

  // Not every browser names the parent's origin, and one that hides it says "null".
  const named = location.ancestorOrigins?.[0];
  let origins = named && named !== 'null' ? [named].filter(isAllowed) : (allowed ?? ['*']);

  function post(message: object): void {
    for (const origin of origins) {
      // The origin "null" cannot be addressed. A parent cannot change while its frame lives.
      parent.postMessage({ hiveloop: PROTOCOL, ...message }, origin === 'null' ? '*' : origin);
    }
  }

  function onMessage({ source, origin, data }: MessageEvent): void {
    const envelope = envelopeOf(data);
    if (source !== parent || !envelope) return;
    if (!isAllowed(origin)) {
      console.warn(`Hiveloop ignored a message: ${origin} is not in its origin parameter.`);
      return;
    }
    origins = [origin];
    const { id } = envelope;
    obey(game, data).then(
      (result = null) => post({ id, result }),
      (thrown) => post({ id, error: causeOf(thrown) }),
    );
  }

  for (const event of EVENT_NAMES) game.on(event, (detail) => post({ event, detail }));
  addEventListener('message', onMessage);
  early.forEach(onMessage);
}

/** A share link in the fragment stands for `level`: servers refuse a long query. */
function optionsIn(query: URLSearchParams): Given {
  const entries = OPTION_NAMES.map((name) => {
    const spellings = [name, hyphenated(name), name.toLowerCase()];
    return [name, spellings.map((each) => query.get(each)).find((value) => value !== null)];
  });
  const options: Given = Object.fromEntries(entries);
  const hasLink = location.hash.length > 1;
  return hasLink ? { ...options, [options.level ? 'plan' : 'level']: location.hash } : options;
}

/** Every iframe shares the site's storage, so each host page's keys are kept to itself. */
function storageKeyFor({ level, plan, script }: Given, chosen: string | undefined): string {
  const { referrer } = document;
  const site = URL.canParse(referrer) ? new URL(referrer).origin : '';
  return `frame:${site}:${chosen ?? `${articleAt(referrer)}#${hashData({ level, plan, script })}`}`;
}
