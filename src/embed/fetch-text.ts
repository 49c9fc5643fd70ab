import { readText } from '../engine/read-text.ts';
import { BadInput, quote } from '../levels/format/bad-input.ts';

const PATIENCE_SECONDS = 60;
const SHOWN_LENGTH = 200;

/** Downloads a level, a plan or a script. `what` names it in messages, as in "The plan". */
export async function fetchText(address: string, what: string, life: AbortSignal): Promise<string> {
  const url = urlOf(address, what);
  const shown = url.href.length > SHOWN_LENGTH ? `${url.href.slice(0, SHOWN_LENGTH)}…` : url.href;
  const failure = (cause: string): BadInput =>
    new BadInput(`${what} could not be loaded from ${shown}: ${cause}.`);
  const patience = AbortSignal.timeout(PATIENCE_SECONDS * 1000);
  try {
    const { ok, status, body } = await fetch(url, { signal: AbortSignal.any([life, patience]) });
    if (!ok) throw failure(`the server answered ${status}${status === 404 ? ' (not found)' : ''}`);
    return body ? await readText(body, what) : '';
  } catch (thrown) {
    if (thrown instanceof BadInput || life.aborted) throw thrown;
    if (patience.aborted) throw failure(`it did not arrive in ${PATIENCE_SECONDS} seconds`);
    if (url.protocol === 'file:') {
      throw failure('a page may not read files from the disk. Put both on a web server');
    }
    // A browser does not say which it was.
    const cors = url.origin === origin ? '' : ', or it sends no CORS header';
    throw failure(`the server cannot be reached${cors}, or this page's policy forbids it`);
  }
}

function urlOf(address: string, what: string): URL {
  try {
    return new URL(address, document.baseURI);
  } catch {
    throw new BadInput(`${what} is ${quote(address)}, which is not a valid URL.`);
  }
}
