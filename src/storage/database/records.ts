import { BadInput, NewerFormat } from '../../levels/format/bad-input.ts';
import { isRecord } from '../../levels/format/tidy.ts';
import { checkVersion } from '../../levels/format/validate.ts';
import { type Entry, keyOf, readEntry, readSetting } from '../entries.ts';

export const SAVE_VERSION = 1;

/** Records by key: a database transaction, or a copy of the database in memory. */
export interface Records {
  all(): Promise<ReadonlyMap<IDBValidKey, unknown>>;
  get(key: string): Promise<unknown>;
  put(key: string, record: unknown): Promise<unknown>;
  delete(key: IDBValidKey): Promise<unknown>;
}

export function recordsInMemory(from: ReadonlyMap<IDBValidKey, unknown>): Records {
  const records = new Map(from);
  return {
    all: async () => new Map(records),
    get: async (key) => records.get(key),
    put: async (key, record) => records.set(key, record),
    delete: async (key) => records.delete(key),
  };
}

export type Reading =
  | { readonly type: 'sound'; readonly entry: Entry; readonly record: EntryRecord }
  | { readonly type: 'damaged'; readonly cause: string }
  | { readonly type: 'newer' }
  /** A setting or a kind of record that a later release added. */
  | { readonly type: 'unknown' };

type EntryRecord = Readonly<Record<string, unknown>>;

export function readRecord(key: IDBValidKey, record: unknown): Reading {
  try {
    checkVersion(record, SAVE_VERSION, 'A record');
    if (typeof key !== 'string' || !isRecord(record) || record.version !== SAVE_VERSION) {
      throw new BadInput('It has no format version.');
    }
    const [kind = '', name = ''] = key.split(':');
    const { value } = record;
    const entry = kind === 'setting' ? readSetting(name, value) : readEntry(kind, value);
    if (!entry) return { type: 'unknown' };
    if (keyOf(entry) !== key) throw new BadInput('It has the wrong key.');
    return { type: 'sound', entry, record };
  } catch (thrown) {
    if (thrown instanceof NewerFormat) return { type: 'newer' };
    if (thrown instanceof BadInput) return { type: 'damaged', cause: thrown.message };
    throw thrown;
  }
}

/** Reads a value as it would be read back once stored. */
export function readValue(key: string, value: unknown): Reading {
  return readRecord(key, { version: SAVE_VERSION, value });
}

/** The database sorts by key. Ranks count from 1, and keep lists in the order of their making. */
export function rankOf(record: unknown): number {
  return numberIn(record, 'rank');
}

/** 0 where the record or its field is missing or damaged. */
export function numberIn(record: unknown, field: string): number {
  const value = isRecord(record) && record[field];
  return typeof value === 'number' ? value : 0;
}

/** Whether any entry has been stored since the database was made or erased. */
export async function isInUse(records: Records): Promise<boolean> {
  return (await records.get('counter')) !== undefined;
}

export async function nextRank(records: Records): Promise<number> {
  const rank = rankOf(await records.get('counter')) + 1;
  await records.put('counter', { version: SAVE_VERSION, rank });
  return rank;
}

/** `crypto.randomUUID` is missing on pages served over plain HTTP. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (n) => n.toString(36)).join('');
}

export interface SetAside {
  readonly key: IDBValidKey;
  readonly cause: string;
  readonly record: unknown;
}

const ASIDE = 'aside:';

export function isAside(key: IDBValidKey): boolean {
  return String(key).startsWith(ASIDE);
}

export async function putAside(records: Records, aside: SetAside): Promise<void> {
  await records.put(ASIDE + randomId(), aside);
}
