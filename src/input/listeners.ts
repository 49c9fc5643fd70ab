import type { Contact, Signal } from './signals.ts';

/** These keep their own keys and presses. */
const FIELDS = 'input, select, textarea, [contenteditable]';

/** Turns the browser's pointer and key events into signals, until `signal` aborts. */
export function listen(
  root: HTMLElement,
  push: (signal: Signal) => void,
  signal: AbortSignal,
): void {
  listenToPointers(root, push, signal);
  listenToKeys(root, push, signal);
  window.addEventListener('blur', () => push({ type: 'cancel', claim: () => {} }), { signal });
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

/** Whether any key may mean something to this element. A slider takes only a few. */
export function isTyping(element: Element): boolean {
  return isField(element) && !element.matches('[type="range"]');
}
