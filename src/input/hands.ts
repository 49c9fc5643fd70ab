import type { Point } from '../game/camera.ts';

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

export interface Hands {
  next(): Promise<Signal>;
  /** The next signal, or the next animation frame if that comes first. */
  nextOrFrame(): Promise<Signal>;
  /** Hands a signal back, for whoever waits next. */
  putBack(signal: Signal): void;
  empty(): void;
}

/** Keeps their own keys and presses. */
const FIELDS = 'input, select, textarea, [contenteditable]';

/**
 * Queues what the hands do, so that nothing is missed between two `await`s.
 *
 * The browser runs promise callbacks as soon as a listener returns, while the event is still being
 * dispatched. That is why code which awaited a signal is still in time to claim it.
 */
export function listenToHands(root: HTMLElement, signal: AbortSignal): Hands {
  const queue: Signal[] = [];
  let waiting: ((signal: Signal) => void) | null = null;
  let awaitsFrame = false;

  function push(next: Signal): void {
    const resolve = waiting;
    waiting = null;
    if (resolve) resolve(next);
    else queue.push(next);
  }

  function next(): Promise<Signal> {
    const queued = queue.shift();
    if (queued) return Promise.resolve(queued);
    return new Promise((resolve) => {
      waiting = resolve;
    });
  }

  function onFrame(time: number): void {
    awaitsFrame = false;
    if (!signal.aborted) push({ type: 'frame', time });
  }

  listenToPointers(root, push, signal);
  listenToKeys(root, push, signal);
  window.addEventListener('blur', () => push({ type: 'cancel', claim: () => {} }), { signal });

  return {
    next,
    nextOrFrame(): Promise<Signal> {
      if (!awaitsFrame) requestAnimationFrame(onFrame);
      awaitsFrame = true;
      return next();
    },
    putBack: (again) => void queue.unshift(again),
    empty: () => push({ type: 'emptied' }),
  };
}

function listenToPointers(
  root: HTMLElement,
  push: (signal: Signal) => void,
  signal: AbortSignal,
): void {
  const contact = (event: PointerEvent): Contact => ({
    pointer: event.pointerId,
    at: { x: event.clientX, y: event.clientY },
  });
  const onPress = (event: PointerEvent): void => {
    const { target, button, pointerType: device, isPrimary: isFirst, timeStamp: time } = event;
    if (button !== 0 || !(target instanceof Element)) return;
    push({ type: 'press', ...contact(event), device, isFirst, target, time });
  };
  const onGesture = (event: Event): void => {
    if (event.cancelable) push({ type: 'gesture', claim: () => event.preventDefault() });
  };
  root.addEventListener('pointerdown', onPress, { signal });
  // Safari only lets a scroll be stopped by a listener that was there before the touch began.
  root.addEventListener('touchmove', onGesture, { signal, passive: false });
  root.addEventListener('contextmenu', onGesture, { signal });
  root.addEventListener('dragstart', onGesture, { signal });

  // A drag may leave the game, and the host page may stop these events on their way up.
  const anywhere = { signal, capture: true };
  window.addEventListener(
    'pointermove',
    (event) => push({ type: 'move', ...contact(event), isDown: event.buttons !== 0 }),
    anywhere,
  );
  window.addEventListener(
    'pointerup',
    (event) => push({ type: 'release', ...contact(event) }),
    anywhere,
  );
  window.addEventListener(
    'pointercancel',
    (event) => push({ type: 'lost', pointer: event.pointerId }),
    anywhere,
  );
}

function listenToKeys(
  root: HTMLElement,
  push: (signal: Signal) => void,
  signal: AbortSignal,
): void {
  const onKey = (event: KeyboardEvent): void => {
    const { key, target, shiftKey: shift } = event;
    const isCommand = event.ctrlKey || event.metaKey || event.altKey;
    if (key === 'Escape' || isCommand || !(target instanceof Element) || isField(target)) return;
    push({ type: 'key', key, shift, target, claim: () => event.preventDefault() });
  };
  const onEscape = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') push({ type: 'cancel', claim: () => event.preventDefault() });
  };
  // A screen reader presses a control by sending a bare click, with no pointer and no key.
  const onBareClick = ({ detail, target }: MouseEvent): void => {
    if (detail !== 0 || !(target instanceof Element) || target.closest('button, a, input, select'))
      return;
    push({ type: 'key', key: 'Enter', shift: false, target, claim: () => {} });
  };
  root.addEventListener('keydown', onKey, { signal, capture: true });
  root.addEventListener('click', onBareClick, { signal });
  window.addEventListener('keydown', onEscape, { signal, capture: true });
}

export function isField(element: Element): boolean {
  return element.closest(FIELDS) !== null;
}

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
