import type { Change } from './changes.ts';
import { randomId, SAVE_VERSION } from './records.ts';

/** One tab's unsaved changes at one moment, as they lie in `localStorage`. */
export interface Page {
  readonly name: string;
  readonly text: string;
}

/**
 * A closing tab aborts its IndexedDB transactions, but `localStorage` is written at once. So changes
 * go there first, and stay until the database has them.
 */
export interface Journal {
  /** What other tabs, closed or still open, have left. */
  readonly found: readonly Page[];
  /** Replaces this tab's page. An erasure later than `since` makes the page void. */
  keep(changes: readonly Change[], since: number): void;
  discard(pages: readonly Page[]): void;
  /** Discards every tab's pages. */
  erase(): void;
  works(): boolean;
}

export function openJournal(key: string, writer: string): Journal {
  const prefix = `hiveloop:${encodeURIComponent(key)}:journal:`;
  let current: string | null = null;
  let works = true;

  function find(): Page[] {
    const found: Page[] = [];
    works = attempt((storage) => {
      for (let index = 0; index < storage.length; index++) {
        const name = storage.key(index);
        // Another tab may remove a page between the reading of its name and of its text.
        const text = name?.startsWith(prefix) && storage.getItem(name);
        if (name && text) found.push({ name, text });
      }
    });
    return found;
  }

  function remove(name: string): void {
    attempt((storage) => storage.removeItem(name));
  }

  // Each page has a new name, so a tab that discards a page never takes later changes with it.
  function keep(changes: readonly Change[], since: number): void {
    const name = changes.length > 0 ? prefix + randomId() : null;
    if (name) {
      const page = { version: SAVE_VERSION, writer, at: Date.now(), since, changes };
      works = attempt((storage) => storage.setItem(name, JSON.stringify(page)));
      if (!works) return;
    }
    if (current) remove(current);
    current = name;
  }

  function discard(pages: readonly Page[]): void {
    for (const { name } of pages) remove(name);
  }

  return { found: find(), keep, discard, erase: () => discard(find()), works: () => works };
}

/** Where storage is blocked, even reading `localStorage` throws. */
function attempt(use: (storage: Storage) => void): boolean {
  try {
    use(localStorage);
    return true;
  } catch {
    return false;
  }
}
