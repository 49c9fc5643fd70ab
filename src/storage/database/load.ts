import type { Saved } from '../../game/saves/saved.ts';
import type { Message } from '../../words/message.ts';
import { type Entry, savedOf } from '../entries.ts';
import { type Database, NoAnswer } from './database.ts';
import { erasedAt } from './erasure.ts';
import type { Page } from './journal.ts';
import { notSaving } from './problems.ts';
import {
  isAside,
  isInUse,
  putAside,
  type Records,
  rankOf,
  readRecord,
  recordsInMemory,
} from './records.ts';
import { editsByOthers, isStaleReceipt, type Replayed, replay } from './replay.ts';

interface Contents extends Replayed {
  readonly saved: Saved;
  readonly aside: unknown[];
  readonly metNewer: boolean;
  readonly wasInUse: boolean;
  readonly othersEdits: number;
  /** An erasure after this time, in ms since 1970, ends the work that builds on these contents. */
  readonly since: number;
}

export interface Loaded extends Contents {
  /** Why the database could not be written; null when it could. */
  readonly failure: Message | null;
}

/** Where the database cannot be written, the same work on a copy still gives all that can be read. */
export async function load(
  database: Database,
  pages: readonly Page[],
  writer: string,
): Promise<Loaded> {
  try {
    const contents = await database.transact('readwrite', (records) =>
      readAll(records, pages, writer),
    );
    return { ...contents, failure: null };
  } catch (thrown) {
    const nothing = new Map<IDBValidKey, unknown>();
    const readable =
      thrown instanceof NoAnswer
        ? nothing
        : await database.transact('readonly', (records) => records.all()).catch(() => nothing);
    const contents = await readAll(recordsInMemory(readable), pages, writer);
    const since = readable === nothing ? Date.now() : contents.since;
    return { ...contents, since, failure: notSaving(thrown) };
  }
}

async function readAll(
  records: Records,
  pages: readonly Page[],
  writer: string,
): Promise<Contents> {
  let { done, setAside } = await replay(records, pages);
  const entries: Entry[] = [];
  const aside: unknown[] = [];
  let metNewer = done.length < pages.length;
  const ranked = [...(await records.all())].sort(([, a], [, b]) => rankOf(a) - rankOf(b));
  for (const [key, record] of ranked) {
    if (isAside(key)) aside.push(record);
    else if (isStaleReceipt(key, record)) await records.delete(key);
    else {
      const reading = readRecord(key, record);
      if (reading.type === 'sound') entries.push(reading.entry);
      if (reading.type === 'newer') metNewer = true;
      if (reading.type !== 'damaged') continue;
      const damaged = { key, cause: reading.cause, record };
      await putAside(records, damaged);
      await records.delete(key);
      aside.push(damaged);
      setAside++;
    }
  }
  return {
    saved: savedOf(entries),
    done,
    setAside,
    aside,
    metNewer,
    wasInUse: await isInUse(records),
    othersEdits: await editsByOthers(records, writer),
    since: await erasedAt(records),
  };
}
