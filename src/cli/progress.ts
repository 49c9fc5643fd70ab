import type { WriteStream } from 'node:tty';

const PERIOD_MS = 100;

/** Rewrites one line of a terminal, and the empty text clears it. A file or a pipe gets nothing. */
export function progressLine(stream: WriteStream): (text: string) => void {
  let shownAt = -Infinity;
  return (text) => {
    const isDue = text === '' ? shownAt > -Infinity : performance.now() - shownAt >= PERIOD_MS;
    if (!stream.isTTY || !isDue) return;
    shownAt = performance.now();
    stream.cursorTo(0);
    // A line that wraps could not be written over.
    stream.write(text.slice(0, (stream.columns || 80) - 1));
    stream.clearLine(1);
  };
}
