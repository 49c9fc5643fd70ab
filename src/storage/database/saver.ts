import type { Saved } from '../../game/saves/saved.ts';
import type { Message } from '../../words/message.ts';
import { type Change, type ChangeResult, sameValue } from './changes.ts';
import type { Database } from './database.ts';
import { erasedAt } from './erasure.ts';
import type { Journal } from './journal.ts';
import type { Loaded } from './load.ts';
import type { SaveEnding, SaveNews } from './news.ts';
import { NEWER_RECORDS, NO_JOURNAL, notSaving } from './problems.ts';
import { isInUse, type Records } from './records.ts';
import { applyWithReceipt, editsByOthers, replay } from './replay.ts';
import { trackUnsaved } from './unsaved.ts';

/** Takes one game's changes to the journal at once, and from there to the database. */
export interface Saver {
  write(next: Saved): void;
  /** Finds out what has become of the database, and stores anything that is waiting. */
  check(wasLeft: boolean): void;
  /** Runs a request after all the writes before it. */
  inOrder<Result>(request: () => Promise<Result>): Promise<Result>;
  isWorking(): boolean;
  end(ending: SaveEnding): void;
  close(): void;
}

interface SaverParts {
  readonly database: Database;
  readonly journal: Journal;
  readonly loaded: Loaded;
  readonly writer: string;
  onNews(news: SaveNews): void;
}

export function createSaver({ database, journal, loaded, writer, onNews }: SaverParts): Saver {
  const unsaved = trackUnsaved(loaded.saved);
  let { failure, metNewer, wasInUse } = loaded;
  // This tab's changes build on the pages that it loaded, so those must reach the database first.
  let unreplayed = failure ? loaded.done : [];
  let told: Message | null = null;
  let queue: Promise<unknown> = Promise.resolve();
  let ending: SaveEnding | null = null;
  let [isFlushDue, isBack, isClosed] = [false, false, false];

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
    const problem = failure ?? (metNewer ? NEWER_RECORDS : journal.works() ? null : NO_JOURNAL);
    if (!sameValue(problem, told)) tell({ type: 'saving', problem });
    told = problem;
  }

  function keepJournal(): void {
    journal.keep(ending === 'erased' ? [] : unsaved.changes(), loaded.since);
  }

  function end(why: SaveEnding): void {
    if (ending === why) return;
    ending = why;
    keepJournal();
    tell({ type: 'ended', ending });
  }

  async function store(
    records: Records,
    changes: readonly Change[],
  ): Promise<ChangeResult | SaveEnding | 'emptied'> {
    if ((await erasedAt(records)) > loaded.since) return 'erased';
    // Only a journal can carry unsaved changes over a fresh start.
    const canRestart = isBack && journal.works();
    if (canRestart && (await editsByOthers(records, writer)) !== loaded.othersEdits)
      return 'outdated';
    if (wasInUse && changes.length > 0 && !(await isInUse(records))) return 'emptied';
    await replay(records, unreplayed);
    return applyWithReceipt(records, writer, changes);
  }

  async function flush(): Promise<void> {
    isFlushDue = false;
    if (ending) return;
    const changes = unsaved.changes();
    const result = await database
      .transact('readwrite', (records) => store(records, changes))
      .catch((thrown) => {
        failure = notSaving(thrown);
      });
    isBack &&= isFlushDue;
    if (!result) return report(0);
    if (result === 'emptied') {
      wasInUse = false;
      unsaved.unsettle();
      keepJournal();
      return flush();
    }
    if (typeof result === 'string') return end(result);
    failure = null;
    metNewer ||= result.metNewer;
    wasInUse ||= changes.length > 0;
    journal.discard(unreplayed);
    unreplayed = [];
    unsaved.settle(changes, result.forks);
    keepJournal();
    for (const { id, mine, theirs } of result.forks) {
      tell({ type: 'planForked', id, mine: { id: mine.id, name: mine.name }, theirs });
    }
    report(result.setAside);
  }

  function flushSoon(): void {
    if (isFlushDue || isClosed) return;
    isFlushDue = true;
    void inOrder(flush);
  }

  if (!failure) journal.discard(loaded.done);
  report(loaded.setAside);
  return {
    write(next): void {
      if (isClosed) return;
      const hasChanged = unsaved.note(next);
      if (hasChanged) keepJournal();
      if (hasChanged || failure) flushSoon();
    },
    check(wasLeft): void {
      isBack ||= wasLeft;
      flushSoon();
    },
    inOrder,
    isWorking: () => !failure && !isClosed,
    end,
    close(): void {
      isClosed = true;
    },
  };
}
