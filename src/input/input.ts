import type { Send } from '../game/events.ts';
import type { GameState } from '../game/state.ts';
import { runDragMachine } from './drag-machine.ts';
import { listenToHands } from './hands.ts';
import { scrollAcross } from './scrolling.ts';
import { shortcutFor } from './shortcuts.ts';
import { createSurface } from './surface.ts';

export interface InputOptions {
  readonly root: HTMLElement;
  readonly look: () => GameState;
  readonly send: Send;
  /** Whether the game is all there is on screen. If not, a plain wheel belongs to the page. */
  readonly ownsWheel: () => boolean;
  /** Aborting it removes every listener. */
  readonly signal: AbortSignal;
}

export interface Input {
  /** Tells the drag machine that the game has ended its drag. */
  empty(): void;
}

/** Wheel pixels that double the zoom. A trackpad's pinch comes as a much finer wheel with Ctrl. */
const WHEEL_DOUBLING = { wheel: 400, pinch: 100 };

const PIXELS_PER_LINE = 30;

/** Turns what the hands do inside `root` into events. */
export function connectInput({ root, look, send, ownsWheel, signal }: InputOptions): Input {
  const hands = listenToHands(root, signal);
  const surface = createSurface(root, look);
  void runDragMachine({ hands, surface, send });

  function onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || !(event.target instanceof Element)) return;
    const shortcut = shortcutFor(event, event.target, look());
    if (!shortcut) return;
    event.preventDefault();
    send(shortcut);
  }

  function onWheel(event: WheelEvent): void {
    if (!(event.target instanceof Element)) return;
    const pixels =
      event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    const isUpright = !event.ctrlKey && Math.abs(event.deltaY) > Math.abs(event.deltaX);
    if (isUpright && scrollAcross(event.target, pixels)) event.preventDefault();
    if (!surface.isMap(event.target) || !(event.ctrlKey || ownsWheel())) return;
    event.preventDefault();
    const doublings = -pixels / WHEEL_DOUBLING[event.ctrlKey ? 'pinch' : 'wheel'];
    const about = surface.roomPoint({ x: event.clientX, y: event.clientY });
    send({ type: 'zoom', factor: 2 ** Math.max(-0.5, Math.min(0.5, doublings)), about });
  }

  root.addEventListener('keydown', onKey, { signal });
  root.addEventListener('wheel', onWheel, { signal, passive: false });
  return { empty: hands.empty };
}
