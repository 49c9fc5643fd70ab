import { MAX_ERRORS, MAX_LINE_LENGTH, MAX_LINES, MAX_LOG_SIZE } from '../limits.ts';
import type { ScriptError, ScriptOutput } from '../output.ts';
import { locate, type Modules } from '../vm/source.ts';
import { explain } from './error-hints.ts';

/** Collects a script's console lines and errors, and cuts off a flood of either. */
export interface Transcript {
  log(line: string): void;
  /** A line of our own, which a flood cannot crowd out. */
  note(line: string): void;
  fail(message: string, stack?: string): void;
  /** Takes what this tick gave. */
  take(): Pick<ScriptOutput, 'lines' | 'errors'>;
}

export function createTranscript(modules: Modules): Transcript {
  let lines: string[] = [];
  let errors: ScriptError[] = [];
  let cut = 0;
  let size = 0;
  return {
    log(line): void {
      if (size > MAX_LOG_SIZE) return;
      if (lines.length >= MAX_LINES) {
        cut++;
        return;
      }
      const kept = shorten(line);
      lines.push(kept);
      size += kept.length + 1;
      if (size > MAX_LOG_SIZE) lines.push('The log is full. Later lines are left out.');
    },
    note: (line) => void lines.push(line),
    fail(message, stack = ''): void {
      const spot = locate(stack, modules);
      // The last error is kept, because it says why a tick ended.
      errors[Math.min(errors.length, MAX_ERRORS - 1)] = {
        message: shorten(spot ? explain(message, spot) : message),
        module: spot?.module ?? null,
        line: spot?.line ?? null,
      };
    },
    take(): ReturnType<Transcript['take']> {
      if (cut > 0) lines.push(`${cut} more lines are left out: a tick can log ${MAX_LINES}.`);
      const taken = { lines, errors };
      lines = [];
      errors = [];
      cut = 0;
      return taken;
    },
  };
}

/** Copies the start of a long line, since V8 keeps all of a string alive for a slice of it. */
function shorten(text: string): string {
  return text.length > MAX_LINE_LENGTH ? [...text.slice(0, MAX_LINE_LENGTH), '…'].join('') : text;
}
