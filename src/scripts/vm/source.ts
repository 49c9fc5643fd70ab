// A module's text on its way into QuickJS, and the way back to it from a stack trace.
import { MAX_LINE_LENGTH } from '../limits.ts';

/** Source text by name, without `.js`. */
export type Modules = Readonly<Record<string, string>>;

// All on the first line, so that line numbers hold. A module may declare its own `require`.
// A bracket in place of the `0,` would make QuickJS read the whole module twice.
const OPENING = '0,function(require){return function(module,exports){';

const MAX_FRAMES = 100;

export function wrapModule(source: string): string {
  return `${OPENING}${source.replace(/^#!/, '//')}\n}}`;
}

/** Where in the script an error was thrown. */
export interface CodeLocation {
  readonly module: string;
  /** From 1. */
  readonly line: number;
  /** The line's text on either side of the spot. Both are empty if a call from there threw. */
  readonly before: string;
  readonly after: string;
  /** The parser ran on into the wrapper. */
  readonly isPastEnd: boolean;
}

/** The innermost frame in the script's own code. One reads `at name (module:line:column)`. */
export function locate(stack: string, modules: Modules): CodeLocation | null {
  for (const [depth, frame] of stack.split('\n', MAX_FRAMES).entries()) {
    const [, place = '', row, column = 1] =
      /^\s*at (.*?):(\d+)(?::(\d+))?\)?$/.exec(frame.slice(0, MAX_LINE_LENGTH)) ?? [];
    const module = [place, place.slice(place.indexOf(' (') + 2)].find((name) =>
      Object.hasOwn(modules, name),
    );
    if (module === undefined || row === undefined) continue;
    const lines = modules[module]?.split('\n') ?? [];
    const line = Math.max(1, Math.min(Number(row), lines.length));
    // QuickJS counts a column in code points.
    const text = depth === 0 ? [...(lines[line - 1] ?? '').slice(0, MAX_LINE_LENGTH)] : [];
    const at = Math.max(0, Number(column) - 1 - (line === 1 ? OPENING.length : 0));
    const [before, after] = [text.slice(0, at).join(''), text.slice(at).join('')];
    return { module, line, before, after, isPastEnd: Number(row) > lines.length };
  }
  return null;
}
