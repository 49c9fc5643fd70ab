import type { World } from './world.ts';

/** Freezes what a tick has made. What the world shares with the frozen one before it is left alone. */
export function freezeWorld(world: World, before: World): World {
  Object.freeze(world.controller);
  freezeList(world.creeps, before.creeps);
  freezeList(world.structures, before.structures);
  freezeList(world.sources, before.sources);
  freezeList(world.sites, before.sites);
  freezeList(world.piles, before.piles);
  freezeList(world.remains, before.remains);
  for (const happening of freezeList(world.happenings, before.happenings)) {
    if ('at' in happening) Object.freeze(happening.at);
    if ('from' in happening) Object.freeze(happening.from);
  }
  return Object.freeze(world);
}

/** Freezes a list and its items, and gives those that are not as they were `before`. */
export function freezeList<T>(list: readonly T[], before: readonly T[]): T[] {
  if (list === before) return [];
  const old = [...before];
  const fresh = [...list].filter((item, place) => place >= old.length || item !== old[place]);
  for (const item of fresh) Object.freeze(item);
  Object.freeze(list);
  return fresh;
}
