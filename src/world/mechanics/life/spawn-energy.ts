import type { Draft } from '../../draft/draft.ts';
import { edit } from '../../draft/draft-list.ts';
import { recordGain, wasJustBuilt } from '../../draft/record.ts';
import { isActive } from '../../state/active.ts';
import { findById } from '../../state/lookup.ts';
import { energyIn, storesAwake } from '../../state/stores.ts';
import type { Extension, Id, Owner, Spawn } from '../../state/things.ts';
import { rangeBetween } from '../../state/tile.ts';

/** A spawn makes one energy a tick while all its owner's spawns and extensions hold less than this. */
export const TRICKLE_LIMIT = 300;

type SpawnStore = Spawn | Extension;

/** The spawns and extensions that can pay in this tick, as they now stand. */
function payingStores(draft: Draft, owner: Owner): SpawnStore[] {
  return storesAwake(draft.layout.spawnStores(draft.structures.now), draft.dormant, owner);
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

export function trickle(draft: Draft): void {
  const { terrain, fixedLevel } = draft.before;
  const spawns = draft.layout.spawns(draft.structures.now);
  const holdings = { terrain, controller: draft.controller, fixedLevel, structures: spawns };
  const needy: Spawn[] = [];
  for (const spawn of spawns) {
    if (spawn.energy >= spawn.capacity) continue;
    if (energyIn(payingStores(draft, spawn.owner)) >= TRICKLE_LIMIT) continue;
    if (isActive(holdings, spawn) && !wasJustBuilt(draft, spawn)) needy.push(spawn);
  }
  for (const spawn of needy) {
    edit(draft.structures, spawn).energy += 1;
    recordGain(draft, spawn, 1);
  }
}
