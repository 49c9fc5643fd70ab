import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** What has the focus inside the game that an element belongs to; null if the focus is elsewhere. */
export function focusedIn(element: Element): HTMLElement | null {
  const tree = element.getRootNode();
  const focused = tree instanceof ShadowRoot ? tree.activeElement : null;
  return focused instanceof HTMLElement ? focused : null;
}

/** Moves the focus into a box while it is open, but never takes it from the host page. */
export function useFocusOnOpen<Box extends HTMLElement>(): RefObject<Box | null> {
  const box = useRef<Box>(null);
  useLayoutEffect(() => {
    const element = box.current;
    const opener = element && focusedIn(element);
    if (!element || !opener) return undefined;
    element.focus({ preventScroll: true });
    return () => {
      if (element.contains(focusedIn(element))) opener.focus({ preventScroll: true });
    };
  }, []);
  return box;
}
