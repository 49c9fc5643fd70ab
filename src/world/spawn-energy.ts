import { type Draft, recordGain } from './draft.ts';
import { findById, isWelcome, spawnStores } from './lookup.ts';
import { edit } from './shelf.ts';
import type { Extension, Id, Owner, Spawn } from './things.ts';
import { rangeBetween } from './tile.ts';

/** A spawn makes one energy a tick while all its owner's spawns and extensions hold less than this. */
const TRICKLE_BELOW = 300;

type SpawnStore = Spawn | Extension;

/** The spawns and extensions that can pay in this tick, as they now stand. */
function payingStores(draft: Draft, owner: Owner): SpawnStore[] {
  return spawnStores(draft.structures.now, draft.dormant, owner);
}

/**
 * Takes a cost from the listed stores in their order, or else from spawns and then extensions,
 * nearest first. Takes nothing, and returns false, if they cannot cover it.
 */
export function payAtSpawn(
  draft: Draft,
  spawn: Spawn,
  cost: number,
  from?: readonly Id[],
): boolean {
  const all = payingStores(draft, spawn.owner);
  const stores = from ? chooseStores(all, from) : all.sort((a, b) => drainOrder(spawn, a, b));
  if (energyIn(stores) < cost) return false;
  let owed = cost;
  for (const store of stores) {
    const share = Math.min(owed, store.energy);
    if (share > 0) edit(draft.structures, store).energy -= share;
    owed -= share;
  }
  return true;
}

function drainOrder(spawn: Spawn, a: SpawnStore, b: SpawnStore): number {
  return (
    Number(a.type === 'extension') - Number(b.type === 'extension') ||
    rangeBetween(spawn, a) - rangeBetween(spawn, b) ||
    a.y - b.y ||
    a.x - b.x
  );
}

export function chooseStores(stores: readonly SpawnStore[], ids: readonly Id[]): SpawnStore[] {
  return [...new Set(ids)].flatMap((id) => findById(stores, id) ?? []);
}

export function energyIn(stores: readonly SpawnStore[]): number {
  return stores.reduce((energy, store) => energy + store.energy, 0);
}

export function trickle(draft: Draft, owner: Owner): void {
  if (!isWelcome(draft.before, owner)) return;
  const stores = payingStores(draft, owner);
  if (energyIn(stores) >= TRICKLE_BELOW) return;
  for (const store of stores) {
    if (store.type !== 'spawn' || store.energy >= store.capacity) continue;
    edit(draft.structures, store).energy += 1;
    recordGain(draft, store, 1);
  }
}
