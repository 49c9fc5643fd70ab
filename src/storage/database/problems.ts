import { causeOf } from '../../levels/format/bad-input.ts';
import { type Message, msg } from '../../words/message.ts';
import { NoAnswer } from './database.ts';

export const NO_JOURNAL: Message = msg(
  "An edit made just before this tab closes may be lost: the browser's storage is blocked or full.",
);

export const NEWER_RECORDS: Message = msg(
  'Some saved work needs a newer Hiveloop. It is kept, but changes to it are not saved. Reload to update.',
);

/** The last two are thrown where `indexedDB` is missing or null. */
const BLOCKED = ['SecurityError', 'InvalidStateError', 'ReferenceError', 'TypeError'];

export function isBlocked(thrown: unknown): boolean {
  return thrown instanceof Error && BLOCKED.includes(thrown.name);
}

export function notSaving(thrown: unknown): Message {
  return msg('Not saving: {reason}', { reason: reasonFor(thrown) });
}

/** Follows a colon. It says only what is known: nothing tells us who holds a silent database. */
export function reasonFor(thrown: unknown): Message {
  if (thrown instanceof NoAnswer) {
    return msg("the browser's storage does not answer. If this lasts, restart the browser.");
  }
  if (isBlocked(thrown)) return msg('the browser blocks storage here.');
  switch (thrown instanceof Error ? thrown.name : '') {
    case 'QuotaExceededError':
      return msg("the browser's storage is full.");
    case 'VersionError':
      return msg('a newer Hiveloop has saved here. Reload to update.');
    default:
      return msg("the browser's storage failed ({cause}).", { cause: causeOf(thrown) });
  }
}
