import { numberIn, type Records, SAVE_VERSION } from './records.ts';

const ERASED = 'erased';

/** When the work was last erased, in ms since 1970; 0 if it never was. */
export async function erasedAt(records: Records): Promise<number> {
  return numberIn(await records.get(ERASED), 'at');
}

/** Leaves only the time, by which a game that is still open learns that it must not write. */
export async function eraseRecords(records: Records): Promise<void> {
  // The clock may have been put back.
  const at = Math.max(Date.now(), (await erasedAt(records)) + 1);
  for (const key of (await records.all()).keys()) await records.delete(key);
  await records.put(ERASED, { version: SAVE_VERSION, at });
}

/** Calls `onErased` when another game has erased this key's work. Returns a way to tell them. */
export function shareErasures(key: string, onErased: () => void, signal: AbortSignal): () => void {
  try {
    const channel = new BroadcastChannel(`hiveloop:${key}`);
    channel.onmessage = onErased;
    signal.addEventListener('abort', () => channel.close());
    return () => channel.postMessage(ERASED);
  } catch {
    // Firefox refuses a channel where it refuses storage, and then there is nothing to erase.
    return () => {};
  }
}
