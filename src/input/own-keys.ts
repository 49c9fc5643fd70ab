import { isTyping } from './listeners.ts';

/** The keys that a browser itself gives to a control, with no `preventDefault` to show for it. */
const CONTROL_KEYS: readonly (readonly [selector: string, keys: RegExp])[] = [
  ['button, summary', /^(Enter| )$/],
  ['a[href]', /^Enter$/],
  ['[type="range"]', /^(Arrow|Page|Home$|End$)/],
];

/**
 * Stops the keys that the game uses at `shell`, which is above all of the game's own listeners.
 * A page's shortcuts spare text fields, but cannot see one that is in a shadow root.
 */
export function keepOwnKeys(shell: HTMLElement): void {
  // A key's press and release go where its keydown went, though the focus may have moved since.
  const kept = new Set<string>();
  const follow = (event: KeyboardEvent): void => {
    if (kept.has(event.code)) event.stopPropagation();
    if (event.type === 'keyup') kept.delete(event.code);
  };
  shell.addEventListener('keydown', (event) => {
    if (isOwn(event, shell)) kept.add(event.code);
    else kept.delete(event.code);
    follow(event);
  });
  shell.addEventListener('keypress', follow);
  shell.addEventListener('keyup', follow);
}

function isOwn({ key, target, defaultPrevented }: KeyboardEvent, shell: HTMLElement): boolean {
  if (defaultPrevented) return true;
  // A page that keeps the focus inside a dialog of its own has to hear Tab.
  if (key === 'Tab' || !(target instanceof Element)) return false;
  const hasDialog = shell.querySelector('.layout[inert]') !== null;
  return (
    hasDialog ||
    isTyping(target) ||
    CONTROL_KEYS.some(([selector, keys]) => target.matches(selector) && keys.test(key))
  );
}
