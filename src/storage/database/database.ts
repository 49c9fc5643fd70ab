import { type IDBPDatabase, openDB } from 'idb';
import type { Records } from './records.ts';

const STORE = 'records';

/** Safari can leave `open` unanswered, and a frozen tab can hold a transaction for ever. */
const PATIENCE_SECONDS = 5;

export class NoAnswer extends Error {}

export interface Database {
  /** All of the work is stored or none of it. It may await nothing but `records`. */
  transact<Result>(
    mode: 'readonly' | 'readwrite',
    work: (records: Records) => Promise<Result>,
  ): Promise<Result>;
  close(): void;
}

/** Connects on first use, and again after any failure. */
export function databaseFor(key: string): Database {
  let connection: Promise<IDBPDatabase> | null = null;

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

  async function transact<Result>(
    mode: 'readonly' | 'readwrite',
    work: (records: Records) => Promise<Result>,
  ): Promise<Result> {
    let abort = ignore;
    try {
      connection ??= connect();
      const transaction = (await answerTo(connection)).transaction(STORE, mode);
      const { store } = transaction;
      abort = () => transaction.abort();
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
      return result;
    } catch (thrown) {
      try {
        abort();
      } catch {
        // It has ended already.
      }
      close();
      throw thrown;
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
