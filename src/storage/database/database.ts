import { type IDBPDatabase, openDB } from 'idb';
import type { PageLife } from './page-life.ts';
import type { Records } from './records.ts';

const STORE = 'records';

/** Safari can leave `open` unanswered, and a stopped page can hold a transaction for ever. */
const PATIENCE_SECONDS = 5;

export class NoAnswer extends Error {}

type Mode = 'readonly' | 'readwrite';
type Transaction<Result> = (records: Records) => Promise<Result>;

export interface Database {
  /** All of the work is stored or none of it. It may await nothing but `records`, and may be run again. */
  transact<Result>(mode: Mode, work: Transaction<Result>): Promise<Result>;
  close(): void;
}

/** Connects on first use, and again after any failure. It holds nothing while the page is stopped. */
export function databaseFor(key: string, page: PageLife): Database {
  let connection: Promise<IDBPDatabase> | null = null;
  let open: Pick<IDBTransaction, 'abort'> | null = null;

  function close(): void {
    connection?.then((db) => db.close()).catch(ignore);
    connection = null;
  }

  function connect(): Promise<IDBPDatabase> {
    return openDB(`hiveloop:${key}`, 1, {
      upgrade: (db) => db.createObjectStore(STORE),
      blocking: close,
      terminated: close,
    });
  }

  /** WebKit keeps a stopped page's transaction open, and every later page would wait for it. */
  function letGo(): void {
    try {
      open?.abort();
    } catch {
      // It has ended already.
    }
    close();
  }

  async function attempt<Result>(
    mode: Mode,
    work: Transaction<Result>,
    running: AbortSignal,
  ): Promise<Result> {
    running.addEventListener('abort', letGo);
    connection ??= connect();
    const db = await answerTo(connection);
    running.throwIfAborted();
    const transaction = db.transaction(STORE, mode);
    const { store } = transaction;
    open = transaction;
    const { done } = transaction;
    done.catch(ignore);
    const result = await work({
      all: async () => {
        const [keys, values] = await answerTo(Promise.all([store.getAllKeys(), store.getAll()]));
        return new Map(keys.map((each, index) => [each, values[index]]));
      },
      get: (each) => answerTo(store.get(each)),
      put: async (each, record) => answerTo(store.put?.(record, each)),
      delete: async (each) => answerTo(store.delete?.(each)),
    });
    await answerTo(done);
    open = null;
    return result;
  }

  async function transact<Result>(mode: Mode, work: Transaction<Result>): Promise<Result> {
    for (let failures = 0; ; ) {
      const running = await page.running();
      try {
        return await attempt(mode, work, running);
      } catch (thrown) {
        letGo();
        // A browser can drop a connection without a word, so a new one gets a try of its own.
        if (!running.aborted && (thrown instanceof NoAnswer || ++failures > 1)) throw thrown;
      }
    }
  }

  return { transact, close };
}

/** Each request has its own time, so a large save that is slow but moving is not given up. */
function answerTo<Answer>(request: Answer | Promise<Answer>): Promise<Answer> {
  return new Promise((resolve, reject) => {
    // One long timer would also count the time that this thread was too busy to hear the answer.
    let seconds = 0;
    const timer = setInterval(() => {
      if (++seconds < PATIENCE_SECONDS) return;
      clearInterval(timer);
      reject(new NoAnswer());
    }, 1000);
    Promise.resolve(request)
      .then(resolve, reject)
      .finally(() => clearInterval(timer));
  });
}

function ignore(): void {}
