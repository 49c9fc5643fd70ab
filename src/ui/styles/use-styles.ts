import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/** Adds a style sheet to the game while the element is in it, which keeps it out of the first load. */
export function useStyles(element: RefObject<Element | null>, styles: string): void {
  useLayoutEffect(() => {
    const root = element.current?.getRootNode();
    if (!(root instanceof ShadowRoot)) return undefined;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    return () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
    };
  }, [styles]);
}
