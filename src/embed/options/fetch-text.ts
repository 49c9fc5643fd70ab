import { readText } from '../../engine/read-text.ts';
import { BadInput } from '../../levels/format/bad-input.ts';
import type { InputName } from '../../words/input/names.ts';
import { quoteText } from '../../words/input/names.ts';
import type { Message } from '../../words/message.ts';
import { msg } from '../../words/message.ts';

const PATIENCE_SECONDS = 60;
const SHOWN_LENGTH = 200;

/** Downloads a level, a plan or a script. `what` names it in messages, as in "The plan". */
export async function fetchText(
  address: string,
  what: InputName,
  life: AbortSignal,
): Promise<string> {
  const url = urlOf(address, what);
  const shown = url.href.length > SHOWN_LENGTH ? `${url.href.slice(0, SHOWN_LENGTH)}…` : url.href;
  const failure = (cause: Message): BadInput =>
    new BadInput(msg('{what} could not be loaded from {shown}: {cause}.', { what, shown, cause }));
  const patience = AbortSignal.timeout(PATIENCE_SECONDS * 1000);
  const download = new AbortController();
  const { signal } = download;
  for (const each of [life, patience]) {
    each.addEventListener('abort', () => download.abort(each.reason), { signal });
  }
  try {
    life.throwIfAborted();
    const { ok, status, body } = await fetch(url, { signal });
    if (status === 404) throw failure(msg('the server answered 404 (not found)'));
    if (!ok) throw failure(msg('the server answered {status}', { status }));
    return body ? await readText(body, what) : '';
  } catch (thrown) {
    if (thrown instanceof BadInput || life.aborted) throw thrown;
    if (patience.aborted)
      throw failure(msg('it did not arrive in {seconds} seconds', { seconds: PATIENCE_SECONDS }));
    if (url.protocol === 'file:') {
      throw failure(msg('a page may not read files from the disk. Put both on a web server'));
    }
    // A browser does not say which it was.
    throw failure(
      url.origin === origin
        ? msg("the server cannot be reached, or this page's policy forbids it")
        : msg(
            "the server cannot be reached, or it sends no CORS header, or this page's policy forbids it",
          ),
    );
  } finally {
    download.abort();
  }
}

function urlOf(address: string, what: InputName): URL {
  try {
    return new URL(address, document.baseURI);
  } catch {
    throw new BadInput(
      msg('{what} is {value}, which is not a valid URL.', { what, value: quoteText(address) }),
    );
  }
}
