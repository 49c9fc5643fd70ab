import type { Saved } from '../../game/saves/saved.ts';
import { type Entry, entriesOf, keyOf } from '../entries.ts';
import { type Change, sameValue } from './changes.ts';
import { afterFork, type Fork, hasHeard } from './forks.ts';

type Entries = ReadonlyMap<string, Entry>;

/** What this tab has changed and the database does not yet have. */
export interface Unsaved {
  /** Takes in the game's state, and says whether anything in it changed. */
  note(next: Saved): boolean;
  changes(): readonly Change[];
  /** Forgets changes that are now stored, but keeps the edits that came meanwhile. */
  settle(stored: readonly Change[], forks: readonly Fork[]): void;
  /** The database has lost what it had, so that everything is unsaved again. */
  unsettle(): void;
}

export function trackUnsaved(loaded: Saved): Unsaved {
  const pending = new Map<string, Change>();
  let latest = entriesOf(loaded);
  let unheard: readonly Fork[] = [];
  let edits = 0;

  function edit(key: string, before: unknown, after: unknown): void {
    edits++;
    pending.set(key, {
      ...(pending.get(key) ?? { key, first: edits, before }),
      last: edits,
      after,
    });
  }

  function note(next: Saved): boolean {
    const editsBefore = edits;
    unheard = unheard.filter((fork) => !hasHeard(next, fork));
    const entries = unheard.reduce(withFork, entriesOf(next));
    for (const key of new Set([...latest.keys(), ...entries.keys()])) {
      const before = latest.get(key)?.value;
      const after = entries.get(key)?.value;
      if (!sameValue(before, after)) edit(key, before, after);
    }
    latest = entries;
    return edits > editsBefore;
  }

  /** Edits that came while the plan was being forked belong to the copy. */
  function follow(fork: Fork): void {
    unheard = [...unheard, fork];
    latest = withFork(latest, fork);
    const copy = `plan:${fork.mine.id}`;
    if (pending.delete(`plan:${fork.id}`)) edit(copy, fork.mine, latest.get(copy)?.value);
    const bookmark = `bookmark:${fork.mine.level}`;
    if (pending.has(bookmark)) edit(bookmark, undefined, latest.get(bookmark)?.value);
  }

  function settle(stored: readonly Change[], forks: readonly Fork[]): void {
    for (const change of stored) {
      const now = pending.get(change.key);
      if (now && now !== change) pending.set(change.key, { ...now, before: change.after });
      else pending.delete(change.key);
    }
    forks.forEach(follow);
  }

  function unsettle(): void {
    pending.clear();
    for (const [key, { value }] of latest) edit(key, undefined, value);
  }

  return { note, settle, unsettle, changes: () => [...pending.values()] };
}

function withFork(entries: Entries, fork: Fork): Entries {
  const all = Array.from(entries.values(), (entry) => afterFork(entry, fork));
  if (fork.theirs) all.push({ kind: 'plan', value: fork.theirs });
  return new Map(all.map((entry) => [keyOf(entry), entry]));
}
