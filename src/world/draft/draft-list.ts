import type { Writable } from './copies.ts';
import type { Thing } from '../state/things.ts';

/**
 * One of the world's lists while a tick changes it. A thing is copied when it is first written to,
 * so a list or a thing that the tick leaves alone is the same object in the next world.
 */
export interface Shelf<T> {
  readonly before: readonly T[];
  /** The things as they stand. Never frozen: V8 walks a frozen list several times more slowly. */
  now: T[];
  /** The things that this tick made, which alone may be written to. */
  readonly fresh: T[];
  readonly copy: (thing: T) => T;
}

export function openShelf<T>(things: readonly T[], copy: (thing: T) => T): Shelf<T> {
  return { before: things, now: [...things], fresh: [], copy };
}

export function closeShelf<T>({ before, now, fresh }: Shelf<T>): readonly T[] {
  if (fresh.length === 0 && now.length === before.length) return before;
  for (const thing of fresh) Object.freeze(thing);
  return Object.freeze(now);
}

/** A thing of the last world as it now stands, unless it is gone. */
export function current<T extends Thing, Kind extends T>(
  shelf: Shelf<T>,
  thing: Kind,
): Kind | undefined;
export function current(shelf: Shelf<Thing>, thing: Thing): Thing | undefined {
  const samePlace = shelf.now[shelf.before.indexOf(thing)];
  return samePlace?.id === thing.id ? samePlace : shelf.now.find(({ id }) => id === thing.id);
}

/** The writable form of a thing from `shelf.now`. */
export function edit<T, Kind extends T>(shelf: Shelf<T>, thing: Kind): Writable<Kind>;
export function edit<T>(shelf: Shelf<T>, thing: T): T {
  if (shelf.fresh.includes(thing)) return thing;
  const copy = shelf.copy(thing);
  replace(shelf, thing, copy);
  return copy;
}

export function replace<T>(shelf: Shelf<T>, thing: T, next: T): void {
  shelf.now[placeOf(shelf, thing)] = next;
  shelf.fresh.push(next);
}

export function insert<T>(shelf: Shelf<T>, thing: T): void {
  const copy = shelf.copy(thing);
  shelf.now.push(copy);
  shelf.fresh.push(copy);
}

/** Makes a new list, so that a loop over `shelf.now` can remove things as it goes. */
export function remove<T>(shelf: Shelf<T>, thing: T): void {
  shelf.now = shelf.now.toSpliced(placeOf(shelf, thing), 1);
}

function placeOf<T>(shelf: Shelf<T>, thing: T): number {
  const place = shelf.now.indexOf(thing);
  if (place < 0) throw new Error('A rule kept hold of a thing that has since been changed.');
  return place;
}
