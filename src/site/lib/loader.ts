// A classic script, which needs no CORS header. A module does when the page is on another origin,
// and a sandboxed frame always is. With `data-frame`, this starts the iframe page.
import type { startFrame } from '../../embed/frame.ts';

interface Exports {
  readonly startFrame?: typeof startFrame;
}

function loadBundle(loader: HTMLScriptElement): Promise<Exports> {
  const script = document.createElement('script');
  script.src = new URL('bundle.js', loader.src).href;
  script.nonce = loader.nonce;
  document.head.append(script);
  return new Promise((resolve, reject) => {
    script.addEventListener('exports', (event) => {
      if (event instanceof CustomEvent) resolve(event.detail);
    });
    // The package's bundle has no exports.
    script.onload = () => resolve({});
    script.onerror = () => reject(new Error(`Hiveloop could not be loaded from ${script.src}.`));
  });
}

async function loadLibrary(url: string, loader: HTMLScriptElement): Promise<Exports> {
  try {
    return await import(/* @vite-ignore */ url).catch(() => loadBundle(loader));
  } catch (thrown) {
    console.error(thrown);
    await new Promise((resolve) => addEventListener('online', resolve, { once: true }));
    return loadLibrary(url, loader);
  }
}

async function load(loader: HTMLScriptElement): Promise<void> {
  const isFrame = 'frame' in loader.dataset;
  // The parent may send commands from the frame's `load` event on, which does not wait for us.
  const early: MessageEvent[] = [];
  const keep = (message: MessageEvent): void => void early.push(message);
  if (isFrame) addEventListener('message', keep);

  const url = new URL(isFrame ? '../frame.js' : '../hiveloop.js', loader.src).href;
  const library = await loadLibrary(url, loader);
  removeEventListener('message', keep);
  if (isFrame) library.startFrame?.(early);
}

if (document.currentScript instanceof HTMLScriptElement) void load(document.currentScript);
