import type { Saved } from '../game/saves/saved.ts';
import { databaseFor } from './database/database.ts';
import { eraseRecords, shareErasures } from './database/erasure.ts';
import { openJournal } from './database/journal.ts';
import { load } from './database/load.ts';
import type { SaveNews } from './database/news.ts';
import { watchPage } from './database/page-life.ts';
import { isBlocked } from './database/problems.ts';
import { isAside, randomId } from './database/records.ts';
import { createSaver } from './database/saver.ts';

export interface Saves {
  /** As loaded. */
  readonly saved: Saved;
  /** Once this returns, the tab may close. */
  write(next: Saved): void;
  /** What the database holds now, with the work of other tabs; null while it is failing. */
  stored(): Promise<Saved | null>;
  /** All the records that were ever set aside. */
  setAside(): Promise<unknown[]>;
  /** Every open game with this key then hears `erased`. If it rejects, all is as it was. */
  erase(): Promise<void>;
  /** Finishes what was written, and sends no more news. */
  close(): void;
}

/** Never rejects and never hangs. News about loading comes before the promise resolves. */
export async function openSaves(key: string, onNews: (news: SaveNews) => void): Promise<Saves> {
  const writer = randomId();
  const life = new AbortController();
  const check = (wasLeft: boolean): void => void opening.then(({ saver }) => saver.check(wasLeft));
  const end = (): void => void opening.then(({ saver }) => saver.end('erased'));
  const database = databaseFor(key, watchPage(check, life.signal));
  const tellOthers = shareErasures(key, end, life.signal);
  const journal = openJournal(key, writer);
  const opening = load(database, journal.found, writer).then((loaded) => ({
    loaded,
    saver: createSaver({ database, journal, loaded, writer, onNews }),
  }));
  const { loaded, saver } = await opening;

  async function readStored(): Promise<Saved | null> {
    const now = saver.isWorking() && (await load(database, [], writer));
    return now && !now.failure ? now.saved : null;
  }

  async function readAside(): Promise<unknown[]> {
    if (!saver.isWorking()) return loaded.aside;
    const all = await database.transact('readonly', (records) => records.all());
    return [...all].flatMap(([each, record]) => (isAside(each) ? [record] : []));
  }

  async function erase(): Promise<void> {
    await database.transact('readwrite', eraseRecords).catch((thrown) => {
      // Where storage is blocked, the work is nowhere but in the game and the journal.
      if (!isBlocked(thrown)) throw thrown;
    });
    journal.erase();
    tellOthers();
    saver.end('erased');
  }

  function close(): void {
    saver.close();
    void saver.inOrder(async () => {
      database.close();
      life.abort();
    });
  }

  return {
    saved: loaded.saved,
    write: saver.write,
    stored: () => saver.inOrder(readStored),
    setAside: () => saver.inOrder(readAside).catch(() => loaded.aside),
    erase: () => saver.inOrder(erase),
    close,
  };
}
