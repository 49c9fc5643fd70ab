import { causeOf } from '../../levels/format/bad-input.ts';
import { NoAnswer } from './database.ts';

export const NO_JOURNAL =
  "An edit made just before this tab closes may be lost: the browser's storage is blocked or full.";

export const NEWER_RECORDS =
  'Some saved work needs a newer Hiveloop. It is kept, but changes to it are not saved. Reload to update.';

export function failureInWords(thrown: unknown): string {
  return `Not saving: ${reasonFor(thrown)}`;
}

function reasonFor(thrown: unknown): string {
  if (thrown instanceof NoAnswer) {
    return "the browser's storage does not answer. Close other Hiveloop tabs and reload.";
  }
  switch (thrown instanceof Error ? thrown.name : '') {
    case 'QuotaExceededError':
      return "the browser's storage is full.";
    case 'VersionError':
      return 'a newer Hiveloop has saved here. Reload to update.';
    // The last two are thrown where `indexedDB` is missing or null.
    case 'SecurityError':
    case 'InvalidStateError':
    case 'ReferenceError':
    case 'TypeError':
      return 'the browser blocks storage here.';
    default:
      return `the browser's storage failed (${causeOf(thrown)}).`;
  }
}
