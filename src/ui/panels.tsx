import { render } from 'preact';
import type { Send } from '../game/events.ts';
import { settingsOf } from '../game/settings.ts';
import type { GameState } from '../game/state.ts';
import { focusedIn } from './dialogs/focus.ts';
import { layoutOf } from './frame/layout.ts';
import { Game } from './game.tsx';
import type { Host } from './view.ts';

export interface Panels {
  /** Does nothing when the state is the one on show. */
  draw(state: GameState): void;
  destroy(): void;
}

/** Shows the state as DOM inside `root`. */
export function createPanels(root: HTMLElement, send: Send, host: Host): Panels {
  let shown: GameState | null = null;
  /** What had the focus before the open dialog, whose own code may come some time after it opens. */
  let opener: HTMLElement | null = null;
  // The site has no larger window to offer, and a phone's keyboard may take half of this one.
  if (host.isSite && window.top === window) root.classList.add('scrolls');
  let layout = layoutOf(root);
  const show = (state: GameState): void => {
    mark(root, 'layout', layout);
    render(<Game state={state} send={send} host={host} layout={layout} />, root);
  };
  const resizing = new ResizeObserver(() => {
    const before = layout;
    layout = layoutOf(root);
    if (shown && layout !== before) show(shown);
  });
  resizing.observe(root);
  return {
    draw(state): void {
      if (state === shown) return;
      const focused = focusedIn(root);
      const isNewRelease = state.release !== shown?.release;
      const hasClosed = shown?.dialog && !state.dialog;
      if (!shown?.dialog) opener = focused;
      // The opener is about to be inert, and the browser would then drop the focus out of the game.
      if (focused && state.dialog && state.dialog !== shown?.dialog)
        root.focus({ preventScroll: true });
      shown = state;
      mark(root, 'tick', String(state.playback.moment.world.tick));
      mark(root, 'outcome', state.playback.moment.outcome);
      mark(root, 'hand', state.drag?.hand ?? 'empty');
      mark(root, 'theme', settingsOf(state).theme);
      show(state);
      if (focused && hasClosed) opener?.focus({ preventScroll: true });
      if (focused) keepFocus(root, isNewRelease ? movedByKey(state) : null);
    },
    destroy(): void {
      resizing.disconnect();
      render(null, root);
    },
  };
}

function mark(root: HTMLElement, name: string, value: string): void {
  if (root.dataset[name] !== value) root.dataset[name] = value;
}

/** Where a thing that was moved by key now is. One from the tray leaves the focus in the tray. */
function movedByKey({ release }: GameState): string | null {
  if (release?.drag.hand !== 'keys' || release.result.type !== 'change') return null;
  const { held } = release.drag;
  return held.from !== null && held.type !== 'pin' ? (release.result.lands ?? null) : null;
}

/** The focus follows a moved thing, and stays in the game when its element has gone. */
function keepFocus(root: HTMLElement, moved: string | null): void {
  const target =
    moved && root.querySelector<HTMLElement>(`[role][data-drag="${CSS.escape(moved)}"]`);
  if (target) target.focus({ preventScroll: true });
  else if (!focusedIn(root)) root.focus({ preventScroll: true });
}
