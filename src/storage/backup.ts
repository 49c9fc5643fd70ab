import * as v from 'valibot';
import type { Saved } from '../game/saves/saved.ts';
import { BadInput, causeOf, NewerFormat } from '../levels/format/bad-input.ts';
import { isRecord } from '../levels/format/tidy.ts';
import { checkVersion, validate } from '../levels/format/validate.ts';
import { THE_BACKUP } from '../words/input/names.ts';
import { type Entry, entriesOf, keyOf, readEntry, readSetting, savedOf } from './entries.ts';
import type { Saves } from './saves.ts';

export const BACKUP_FORMAT = 'hiveloop-backup';
const BACKUP_VERSION = 1;

const list = v.optional(v.array(v.unknown()), []);

const backupSchema = v.strictObject({
  format: v.literal(BACKUP_FORMAT),
  version: v.literal(BACKUP_VERSION),
  plans: list,
  progress: list,
  levels: list,
  bookmarks: list,
  settings: v.optional(v.custom<object>(isRecord), {}),
  setAside: list,
});

/** A backup of one game's work, and of all that other tabs have stored since it opened. */
export async function backUp(saved: Saved, saves: Saves): Promise<string> {
  const entries = new Map([...entriesOf(saved), ...entriesOf((await saves.stored()) ?? saved)]);
  return writeBackup(savedOf([...entries.values()]), await saves.setAside());
}

export function writeBackup(saved: Saved, setAside: readonly unknown[]): string {
  const { plans, progress, levels, bookmarks, settings } = saved;
  const backup = {
    format: BACKUP_FORMAT,
    version: BACKUP_VERSION,
    settings,
    bookmarks,
    plans,
    progress,
    levels,
    setAside: setAside.map(asText),
  };
  return `${JSON.stringify(backup, null, 2)}\n`;
}

/** A damaged record can be anything at all. As text, it cannot make the whole file unreadable. */
function asText(record: unknown): string {
  try {
    return JSON.stringify(record, (_name, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    );
  } catch (thrown) {
    return `This record cannot be written as JSON: ${causeOf(thrown)}`;
  }
}

/** Takes parsed JSON. An entry that is damaged or given twice is counted, and the rest is read. */
export function readBackup(data: unknown): { readonly saved: Saved; readonly damaged: number } {
  checkVersion(data, BACKUP_VERSION, THE_BACKUP);
  const backup = validate(backupSchema, data, THE_BACKUP);
  const entries = new Map<string, Entry>();
  let damaged = 0;
  const take = (read: () => Entry | null): void => {
    try {
      const entry = read();
      if (entry && entries.has(keyOf(entry))) damaged++;
      else if (entry) entries.set(keyOf(entry), entry);
    } catch (thrown) {
      if (thrown instanceof NewerFormat || !(thrown instanceof BadInput)) throw thrown;
      damaged++;
    }
  };
  for (const value of backup.plans) take(() => readEntry('plan', value));
  for (const value of backup.progress) take(() => readEntry('progress', value));
  for (const value of backup.levels) take(() => readEntry('level', value));
  for (const value of backup.bookmarks) take(() => readEntry('bookmark', value));
  for (const [name, value] of Object.entries(backup.settings)) take(() => readSetting(name, value));
  return { saved: savedOf([...entries.values()]), damaged };
}
