import type { Settings } from '../../game/saves/saved.ts';
import { keepOwnKeys } from '../../input/own-keys.ts';
import styles from '../styles/index.css?inline';

/** Makes a game's root inside the host's shadow root, out of reach of the page's styles. */
export function createShell(
  host: HTMLElement,
  signal: AbortSignal,
  theme: Settings['theme'] = 'dark',
): HTMLElement {
  const shadow = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  // A constructed sheet needs no leave from the page's `style-src`, unlike a style element.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  shadow.adoptedStyleSheets = [sheet];

  const root = document.createElement('div');
  root.className = 'game';
  root.dataset.theme = theme;
  root.lang = 'en';
  root.tabIndex = -1;
  root.setAttribute('role', 'group');
  root.setAttribute('aria-label', 'Hiveloop');
  const shell = document.createElement('div');
  shell.className = 'shell';
  shell.append(root);
  keepOwnKeys(shell);
  shadow.replaceChildren(shell);
  signal.addEventListener('abort', () => shell.remove());
  return root;
}
