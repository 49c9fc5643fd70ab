import { vi } from 'vitest';

const TIMEOUT = Number(process.env.BROWSER_TIMEOUT ?? 60_000);
/** Gives the page a few frames after each move of the mouse. */
const PAUSE = { type: 'pause', duration: 60 };

/** Runs in the page. The elements that match, in shadow roots too. */
function findAll(selector, root = document) {
  const inner = [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  return [...root.querySelectorAll(selector), ...inner.flatMap((each) => findAll(selector, each))];
}

/** A browser behind a WebDriver server, which is how WebKitGTK is driven. */
export async function driveWith(server: string, capabilities: object) {
  async function post(path: string, body = {}) {
    const response = await fetch(server + path, { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  const alwaysMatch = { ...capabilities, timeouts: { script: 280_000 } };
  const { sessionId } = await post('/session', { capabilities: { alwaysMatch } });
  const send = (path: string, body = {}) => post(`/session/${sessionId}/${path}`, body);

  /** Takes a function and its arguments, or an expression. Either may use `findAll`, and be async. */
  function evaluate(code, ...args) {
    const value = typeof code === 'string' ? code : `(${code})(...arguments)`;
    return send('execute/sync', { script: `${findAll}; return (${value});`, args });
  }

  const waitFor = (code, ...args) =>
    vi
      .waitUntil(() => evaluate(code, ...args), { timeout: TIMEOUT, interval: 100 })
      .catch((cause) => {
        throw new Error(`Waited in vain for ${args.join(' ') || code}`, { cause });
      });

  /** The middle of the first element that matches, and that has the text if one is given. */
  const pointOf = (place: string, text = '') =>
    waitFor(
      (selector, words) => {
        const found = findAll(selector).find((each) => each.textContent.includes(words));
        found?.scrollIntoView({ block: 'nearest' });
        const box = found?.getBoundingClientRect();
        if (!box?.width) return null;
        return { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
      },
      place,
      text,
    );

  /** Presses the mouse at the first point, and lets go at the last. */
  function stroke(first, ...rest) {
    const move = (point) => ({ type: 'pointerMove', ...point });
    const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    const actions = [move(first), down, ...rest.map(move), up].flatMap((each) => [each, PAUSE]);
    return send('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  }

  await send('window/rect', { x: 0, y: 0, width: 1024, height: 760 });
  return {
    /** Any other WebDriver command, by its path within the session. */
    send,
    evaluate,
    waitFor,
    goto: (url: string) => send('url', { url }),
    texts: (place: string) =>
      evaluate((selector) => findAll(selector).map((each) => each.textContent), place),
    click: async (place: string, text = '') => stroke(await pointOf(place, text)),
    async drag(from: string, to: string) {
      const [start, end] = [await pointOf(from), await pointOf(to)];
      await stroke(start, { x: (start.x + end.x) >> 1, y: (start.y + end.y) >> 1 }, end);
    },
    type(text: string) {
      const actions = [...text].flatMap((value) => [
        { type: 'keyDown', value },
        { type: 'keyUp', value },
      ]);
      return send('actions', { actions: [{ type: 'key', id: 'keys', actions }] });
    },
  };
}
