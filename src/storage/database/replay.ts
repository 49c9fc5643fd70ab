import * as v from 'valibot';
import { causeOf, NewerFormat } from '../../levels/format/bad-input.ts';
import { checkVersion, validate } from '../../levels/format/validate.ts';
import { applyChanges, type Change, type ChangeResult } from './changes.ts';
import { erasedAt } from './erasure.ts';
import type { Page } from './journal.ts';
import { numberIn, putAside, type Records, readValue, SAVE_VERSION } from './records.ts';

const pageSchema = v.object({
  version: v.literal(SAVE_VERSION),
  writer: v.string(),
  at: v.number(),
  since: v.exactOptional(v.number()),
  changes: v.array(
    v.object({
      key: v.string(),
      first: v.number(),
      last: v.number(),
      before: v.exactOptional(v.unknown()),
      after: v.exactOptional(v.unknown()),
    }),
  ),
});

/** The last edit of one tab that the database has, so that no replay can bring back an older one. */
const receiptSchema = v.object({ last: v.number(), at: v.number() });

const RECEIPT = 'receipt:';
const RECEIPT_LIFE_MS = 30 * 24 * 60 * 60 * 1000;

export function isStaleReceipt(key: IDBValidKey, record: unknown): boolean {
  if (!String(key).startsWith(RECEIPT) || !v.is(receiptSchema, record)) return false;
  return record.at < Date.now() - RECEIPT_LIFE_MS;
}

/** Grows whenever an edit of any other tab is stored. */
export async function editsByOthers(records: Records, writer: string): Promise<number> {
  let edits = 0;
  for (const [key, record] of await records.all()) {
    if (String(key).startsWith(RECEIPT) && key !== RECEIPT + writer)
      edits += numberIn(record, 'last');
  }
  return edits;
}

export async function applyWithReceipt(
  records: Records,
  writer: string,
  changes: readonly Change[],
): Promise<ChangeResult> {
  const outcome = await applyChanges(records, writer, changes);
  const last = changes.reduce((most, change) => Math.max(most, change.last), 0);
  if (last > 0) {
    await records.put(RECEIPT + writer, { version: SAVE_VERSION, last, at: Date.now() });
  }
  return outcome;
}

export interface Replayed {
  /** The pages that are no longer needed: all but those in a newer format. */
  readonly done: readonly Page[];
  readonly setAside: number;
}

/** Stores what the pages hold and the database lacks. It is safe while their tabs are still open. */
export async function replay(records: Records, pages: readonly Page[]): Promise<Replayed> {
  const sound: v.InferOutput<typeof pageSchema>[] = [];
  const done: Page[] = [];
  let setAside = 0;
  for (const page of pages) {
    try {
      const data: unknown = JSON.parse(page.text);
      checkVersion(data, SAVE_VERSION, 'The journal');
      const read = validate(pageSchema, data, 'The journal');
      // Only a release that can read every change may store the page and throw it away.
      if (read.changes.some(({ key, after }) => readValue(key, after).type === 'newer')) continue;
      sound.push(read);
    } catch (thrown) {
      if (thrown instanceof NewerFormat) continue;
      await putAside(records, { key: page.name, cause: causeOf(thrown), record: page.text });
      setAside++;
    }
    done.push(page);
  }
  const erased = await erasedAt(records);
  for (const { writer, at, since = at, changes } of sound.sort((a, b) => a.at - b.at)) {
    if (since < erased) continue;
    const receipt = await records.get(RECEIPT + writer);
    const stored = v.is(receiptSchema, receipt) ? receipt.last : 0;
    const missing = changes.filter((change) => change.last > stored);
    setAside += (await applyWithReceipt(records, writer, missing)).setAside;
  }
  return { done, setAside };
}
