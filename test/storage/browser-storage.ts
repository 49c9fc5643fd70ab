import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { afterEach, beforeEach, vi } from 'vitest';
import { openSaves } from '../../src/storage/saves.ts';
import { inEnglish } from '../../src/words/translator.ts';

export const local = new Map();
const opened = [];

/** Gives each test an empty IndexedDB and an empty `localStorage`. */
export function useFreshStorage() {
  beforeEach(() => {
    local.clear();
    vi.stubGlobal('indexedDB', new IDBFactory());
    vi.stubGlobal('localStorage', {
      get length() {
        return local.size;
      },
      key: (index) => [...local.keys()][index] ?? null,
      getItem: (name) => local.get(name) ?? null,
      setItem: (name, text) => local.set(name, text),
      removeItem: (name) => local.delete(name),
    });
  });
  afterEach(() => {
    // A game that is left open would hear of the next test's erasures.
    for (const saves of opened.splice(0)) saves.close();
    vi.useRealTimers();
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
  });
}

/** Makes reading a global throw, until the returned function is called. */
export function block(name) {
  const original = Object.getOwnPropertyDescriptor(globalThis, name);
  Object.defineProperty(globalThis, name, {
    configurable: true,
    get() {
      throw new DOMException('Access is denied.', 'SecurityError');
    },
  });
  return () => Object.defineProperty(globalThis, name, original);
}

/** Makes the database refuse records, until the returned function is called. */
export function fill(isRefused = () => true) {
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (record, key) {
    if (isRefused(key)) throw new DOMException('No room.', 'QuotaExceededError');
    return put.call(this, record, key);
  };
  return () => {
    IDBObjectStore.prototype.put = put;
  };
}

/** Stores raw records, and returns all that the database holds. */
export async function rawRecords(records = {}) {
  const db = await openDB('hiveloop:game', 1, { upgrade: (it) => it.createObjectStore('records') });
  for (const [key, record] of Object.entries(records)) await db.put('records', record, key);
  const [keys, values] = [await db.getAllKeys('records'), await db.getAll('records')];
  db.close();
  return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
}

/** A game as the saves see it, in a page of its own. */
export async function openTab(key = 'game') {
  const news = [];
  const page = new EventTarget();
  vi.stubGlobal('window', page);
  const saves = await openSaves(key, (each) =>
    news.push(each.problem ? { ...each, problem: inEnglish(each.problem) } : each),
  );
  opened.push(saves);
  const tab = {
    news,
    saves,
    state: saves.saved,
    change(fields) {
      tab.state = { ...tab.state, ...fields };
      saves.write(tab.state);
      return tab;
    },
    /** Sends the page events such as `pagehide`. */
    async undergo(...types) {
      for (const type of types) {
        page.dispatchEvent(new Event(type));
        await new Promise(setImmediate);
      }
    },
    edit: (id, plan) =>
      tab.change({ plans: tab.state.plans.map((it) => (it.id === id ? { ...it, plan } : it)) }),
    set: (fields) => tab.change({ settings: { ...tab.state.settings, ...fields } }),
    /** Acts on all news of forks, as the game must. */
    hear() {
      for (const { type, id, mine, theirs } of news.splice(0)) {
        if (type !== 'planForked') continue;
        const plans = tab.state.plans.map((it) => (it.id === id ? { ...it, ...mine } : it));
        tab.change({
          plans: theirs ? [...plans, theirs] : plans,
          bookmarks: tab.state.bookmarks.map((it) =>
            it.plan === id ? { ...it, plan: mine.id } : it,
          ),
        });
      }
      return tab;
    },
    /** Requests are taken in order, so this one ends after all the writes before it. */
    settled: () => saves.setAside(),
  };
  return tab;
}

export async function reload(key = 'game') {
  const { saves } = await openTab(key);
  saves.close();
  return saves.saved;
}
