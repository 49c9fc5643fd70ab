import type { Saved, SavedPlan } from '../game/saves/saved.ts';
import { databaseFor } from './database/database.ts';
import { openJournal } from './database/journal.ts';
import { load } from './database/load.ts';
import { failureInWords, NEWER_RECORDS, NO_JOURNAL } from './database/problems.ts';
import { isAside, randomId } from './database/records.ts';
import { applyWithReceipt, replay } from './database/replay.ts';
import { trackUnsaved } from './database/unsaved.ts';

export type SaveNews =
  /** Whole sentences for the player, or null when all is well again. */
  | { readonly type: 'saving'; readonly problem: string | null }
  /** That many more records were set aside. */
  | { readonly type: 'setAside'; readonly count: number }
  /** In one change, the game must rename its plan `id` to `mine`, bookmarks too, and add `theirs`. */
  | {
      readonly type: 'planForked';
      readonly id: string;
      readonly mine: { readonly id: string; readonly name: string };
      readonly theirs: SavedPlan | null;
    };

export interface Saves {
  /** As loaded. */
  readonly saved: Saved;
  /** Once this returns, the tab may close. */
  write(next: Saved): void;
  /** All the records that were ever set aside. */
  setAside(): Promise<unknown[]>;
  /** Finishes what was written, and sends no more news. */
  close(): void;
}

/** Never rejects and never hangs. News about loading comes before the promise resolves. */
export async function openSaves(key: string, onNews: (news: SaveNews) => void): Promise<Saves> {
  const writer = randomId();
  const database = databaseFor(key);
  const journal = openJournal(key, writer);
  const loaded = await load(database, journal.found);
  const unsaved = trackUnsaved(loaded.saved);
  let { failure, metNewer } = loaded;
  // This tab's changes build on the pages that it loaded, so those must reach the database first.
  let unreplayed = failure ? loaded.done : [];
  let problem: string | null = null;
  let queue: Promise<unknown> = Promise.resolve();
  let isFlushDue = false;
  let isClosed = false;

  function inOrder<Result>(request: () => Promise<Result>): Promise<Result> {
    const result = queue.then(request);
    queue = Promise.allSettled([result]);
    return result;
  }

  function tell(news: SaveNews): void {
    if (!isClosed) onNews(news);
  }

  function report(setAside: number): void {
    if (setAside > 0) tell({ type: 'setAside', count: setAside });
    const now = failure ?? (metNewer ? NEWER_RECORDS : journal.works() ? null : NO_JOURNAL);
    if (now === problem) return;
    problem = now;
    tell({ type: 'saving', problem });
  }

  async function flush(): Promise<void> {
    isFlushDue = false;
    const changes = unsaved.changes();
    const outcome = await database
      .transact('readwrite', async (records) => {
        await replay(records, unreplayed);
        return applyWithReceipt(records, writer, changes);
      })
      .catch(failureInWords);
    if (typeof outcome === 'string') {
      failure = outcome;
      return report(0);
    }
    failure = null;
    metNewer ||= outcome.metNewer;
    journal.discard(unreplayed);
    unreplayed = [];
    unsaved.settle(changes, outcome.forks);
    journal.keep(unsaved.changes());
    for (const { id, mine, theirs } of outcome.forks) {
      tell({ type: 'planForked', id, mine: { id: mine.id, name: mine.name }, theirs });
    }
    report(outcome.setAside);
  }

  function write(next: Saved): void {
    if (isClosed) return;
    const hasChanged = unsaved.note(next);
    if (hasChanged) journal.keep(unsaved.changes());
    if (isFlushDue || !(hasChanged || failure)) return;
    isFlushDue = true;
    void inOrder(flush);
  }

  async function readAside(): Promise<unknown[]> {
    if (failure || isClosed) return loaded.aside;
    const all = await database.transact('readonly', (records) => records.all());
    return [...all].flatMap(([each, record]) => (isAside(each) ? [record] : []));
  }

  function close(): void {
    isClosed = true;
    void inOrder(async () => database.close());
  }

  if (!failure) journal.discard(loaded.done);
  report(loaded.setAside);
  return {
    saved: loaded.saved,
    write,
    setAside: () => inOrder(readAside).catch(() => loaded.aside),
    close,
  };
}
