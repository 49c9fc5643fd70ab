import { mergeProgress } from '../../game/saves/progress.ts';
import type { SavedPlan } from '../../game/saves/saved.ts';
import { type Entry, keyOf } from '../entries.ts';
import { afterFork, copyName, type Fork } from './forks.ts';
import {
  nextRank,
  putAside,
  type Reading,
  type Records,
  rankOf,
  readRecord,
  readValue,
  SAVE_VERSION,
} from './records.ts';

/** All that one tab did to one entry and has not yet seen stored. */
export interface Change {
  readonly key: string;
  /** A tab numbers its edits. These are the first and the last that this change holds. */
  readonly first: number;
  readonly last: number;
  /** The value that the tab believes is stored; absent for a new entry. */
  readonly before?: unknown;
  /** Absent for a deletion. */
  readonly after?: unknown;
}

export interface ChangeResult {
  readonly forks: Fork[];
  setAside: number;
  metNewer: boolean;
}

/** One tab's changes on their way into one transaction. */
interface Writing {
  readonly records: Records;
  readonly writer: string;
  readonly outcome: ChangeResult;
}

export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** Stores one tab's changes without losing another's. Doing it twice gives the same records. */
export async function applyChanges(
  records: Records,
  writer: string,
  changes: readonly Change[],
): Promise<ChangeResult> {
  const writing: Writing = {
    records,
    writer,
    outcome: { forks: [], setAside: 0, metNewer: false },
  };
  for (const change of changes) await applyChange(writing, change);
  for (const fork of writing.outcome.forks) {
    const bookmark = await find(writing, `bookmark:${fork.mine.level}`);
    if (bookmark?.type === 'sound') await put(writing, afterFork(bookmark.entry, fork));
  }
  return writing.outcome;
}

async function applyChange(writing: Writing, change: Change): Promise<void> {
  const { key, before, after } = change;
  const stored = await find(writing, key);
  // Whether no other tab has touched the entry since this one read it.
  const isAsExpected = stored
    ? isBy(writing, stored) || holds(stored, before)
    : before === undefined;
  if (after === undefined) {
    if (isAsExpected) await writing.records.delete(key);
    return;
  }
  const wanted = await sift(writing, key, { version: SAVE_VERSION, value: after });
  if (wanted?.type !== 'sound') return;
  const { entry } = wanted;
  if (stored && holds(stored, entry.value)) return;
  const theirs = stored?.type === 'sound' ? stored.entry : null;

  if (entry.kind === 'plan' && !isAsExpected) {
    return fork(writing, change, entry.value, theirs?.kind === 'plan' ? theirs.value : null);
  }
  // A later release stored it, so it stays as it is.
  if (stored && !theirs) return;
  if (entry.kind === 'progress' && theirs?.kind === 'progress') {
    return put(writing, { kind: 'progress', value: mergeProgress(theirs.value, entry.value) });
  }
  if (theirs?.kind === 'level' && !isAsExpected) {
    await setAside(writing, key, theirs.value, 'A different level was saved in its place.');
  }
  return put(writing, entry);
}

/** The new id follows from the change, so a tab that replays it makes the same copy. */
async function fork(
  writing: Writing,
  change: Change,
  plan: SavedPlan,
  theirs: SavedPlan | null,
): Promise<void> {
  const name = theirs?.name === plan.name ? copyName(plan.name) : plan.name;
  for (let attempt = 1; ; attempt++) {
    const mine = { ...plan, id: `${writing.writer}-${change.first}-${attempt}`, name };
    const entry: Entry = { kind: 'plan', value: mine };
    const taken = await find(writing, keyOf(entry));
    if (taken && !isBy(writing, taken)) continue;
    writing.outcome.forks.push({ id: plan.id, mine, theirs });
    return put(writing, entry);
  }
}

function isBy({ writer }: Writing, stored: Reading): boolean {
  return stored.type === 'sound' && stored.record.writer === writer;
}

/** Reading fills in defaults and orders fields, so a value is compared as read. */
function holds(stored: Reading, value: unknown): boolean {
  if (stored.type !== 'sound') return false;
  const read = readValue(keyOf(stored.entry), value);
  return read.type === 'sound' && sameValue(read.entry.value, stored.entry.value);
}

async function find(writing: Writing, key: string): Promise<Reading | null> {
  const record = await writing.records.get(key);
  if (record === undefined) return null;
  const reading = await sift(writing, key, record);
  if (!reading) await writing.records.delete(key);
  return reading;
}

/** Null for a damaged record, which is set aside. */
async function sift(writing: Writing, key: string, record: unknown): Promise<Reading | null> {
  const reading = readRecord(key, record);
  if (reading.type === 'newer') writing.outcome.metNewer = true;
  if (reading.type !== 'damaged') return reading;
  await setAside(writing, key, record, reading.cause);
  return null;
}

async function setAside(
  writing: Writing,
  key: string,
  record: unknown,
  cause: string,
): Promise<void> {
  writing.outcome.setAside++;
  await putAside(writing.records, { key, cause, record });
}

async function put({ records, writer }: Writing, entry: Entry): Promise<void> {
  const key = keyOf(entry);
  const rank = rankOf(await records.get(key)) || (await nextRank(records));
  await records.put(key, { version: SAVE_VERSION, writer, rank, value: entry.value });
}
