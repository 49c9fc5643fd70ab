/** A browser stops a page's scripts in its back/forward cache, and in a tab that it has frozen. */
export interface PageLife {
  /** Waits until the page is running. The signal aborts just before it next stops. */
  running(): Promise<AbortSignal>;
}

/** `onReturn` hears that the page runs again, and whether other pages have had its tab meanwhile. */
export function watchPage(onReturn: (wasLeft: boolean) => void, signal: AbortSignal): PageLife {
  let spell = new AbortController();
  let wasLeft = false;
  const waiting: (() => void)[] = [];

  function goOn(): void {
    if (!spell.signal.aborted) return;
    spell = new AbortController();
    onReturn(wasLeft);
    wasLeft = false;
    for (const resolve of waiting.splice(0)) resolve();
  }

  // `freeze` and `resume` go to the document, and reach the window only on their way down.
  const on = (type: string, listener: () => void): void =>
    window.addEventListener(type, listener, { capture: true, signal });
  on('pagehide', () => {
    wasLeft = true;
    spell.abort();
  });
  on('freeze', () => spell.abort());
  on('pageshow', goOn);
  // Out of its back/forward cache, Chromium sends `resume` and then `pageshow`.
  on('resume', () => wasLeft || goOn());

  return {
    async running(): Promise<AbortSignal> {
      if (spell.signal.aborted) await new Promise<void>((resolve) => waiting.push(resolve));
      return spell.signal;
    },
  };
}
