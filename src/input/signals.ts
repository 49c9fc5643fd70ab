import type { Point } from '../game/view/camera.ts';

export interface Contact {
  /** Tells fingers apart. */
  readonly pointer: number;
  /** In the browser's client coordinates. */
  readonly at: Point;
}

export interface Press extends Contact {
  readonly type: 'press';
  readonly device: string;
  /** False for a second finger. */
  readonly isFirst: boolean;
  readonly target: Element;
  readonly time: number;
}

export interface Key {
  readonly type: 'key';
  readonly key: string;
  readonly shift: boolean;
  readonly target: Element;
  claim(): void;
}

/** Mouse, touch, pen and keyboard, in one language. `claim` stops the browser's own response. */
export type Signal =
  | Press
  | Key
  | (Contact & { readonly type: 'move'; readonly isDown: boolean })
  | (Contact & { readonly type: 'release' })
  /** The browser took the pointer away, usually to scroll. */
  | { readonly type: 'lost'; readonly pointer: number }
  /** The browser is about to scroll or to open a menu because of a press. */
  | { readonly type: 'gesture'; claim(): void }
  /** Escape, or the window lost focus. */
  | { readonly type: 'cancel'; claim(): void }
  /** The game ended the drag by itself, as it does on an undo or a change of level. */
  | { readonly type: 'emptied' }
  | { readonly type: 'frame'; readonly time: number };

/** Whether a signal shows that a press has ended without its release reaching us. */
export function isAbandoned(press: Press, signal: Signal): boolean {
  switch (signal.type) {
    case 'cancel':
      return true;
    case 'lost':
      return signal.pointer === press.pointer;
    case 'move':
      return signal.pointer === press.pointer && !signal.isDown;
    case 'press':
      // A finger that lands while a pen or mouse is down is a resting hand.
      return signal.isFirst && (signal.device === press.device || signal.device !== 'touch');
    default:
      return false;
  }
}

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
};

export function arrowOf(key: string): Point | undefined {
  return ARROWS[key];
}
