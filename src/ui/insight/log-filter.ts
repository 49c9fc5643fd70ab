import type { LogLine } from '../../explain/log.ts';
import { logOf } from '../../history/history.ts';
import type { Run } from '../../history/run.ts';
import { countUntil } from '../../run/script/count-until.ts';
import type { Translator } from '../../words/translator.ts';

export interface Sifted {
  readonly events: readonly LogLine[];
  readonly errors: readonly LogLine[];
}

/**
 * Sorts a growing log into events and errors that match a filter. A run's log only ever gets longer,
 * so each line is looked at once, however long the log is.
 */
export function createSieve(filter: string, say: Translator): (run: Run, until: number) => Sifted {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const events: LogLine[] = [];
  const errors: LogLine[] = [];
  let read = 0;
  return (run, until) => {
    for (const line of logOf(run, read, until)) {
      read++;
      const text =
        words.length > 0 ? `${line.tick} ${line.kind} ${say(line.text)}`.toLowerCase() : '';
      if (words.every((word) => text.includes(word)))
        (line.kind === 'error' ? errors : events).push(line);
    }
    return { events, errors };
  };
}

/** How many of the lines are at or before a tick. */
export function linesUntil(lines: readonly LogLine[], tick: number): number {
  return countUntil(lines, tick, (line) => line.tick);
}

export function logAsText(lines: readonly LogLine[], say: Translator): string {
  return lines.map(({ tick, kind, text }) => `${tick}\t${kind}\t${say(text)}\n`).join('');
}
