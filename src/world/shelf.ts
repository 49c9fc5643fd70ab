import type { Writable } from './copies.ts';

/**
 * One of the world's lists while a tick changes it. Nothing is copied until it is written to, so a
 * list or a thing that the tick leaves alone is the same object in the next world.
 */
export interface Shelf<T> {
  /** The things as they stand. */
  now: readonly T[];
  /** `now`, once it is this tick's own list. */
  own: T[] | null;
  /** The things that this tick made, which alone may be written to. */
  readonly fresh: T[];
  readonly copy: (thing: T) => T;
}

export function openShelf<T>(things: readonly T[], copy: (thing: T) => T): Shelf<T> {
  return { now: things, own: null, fresh: [], copy };
}

export function closeShelf<T>(shelf: Shelf<T>): readonly T[] {
  for (const thing of shelf.fresh) Object.freeze(thing);
  return shelf.own ? Object.freeze(shelf.own) : shelf.now;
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
  ownList(shelf)[placeOf(shelf, thing)] = next;
  shelf.fresh.push(next);
}

export function insert<T>(shelf: Shelf<T>, thing: T): void {
  const copy = shelf.copy(thing);
  ownList(shelf).push(copy);
  shelf.fresh.push(copy);
}

/** Makes a new list, so that a loop over `shelf.now` can remove things as it goes. */
export function remove<T>(shelf: Shelf<T>, thing: T): void {
  shelf.own = shelf.now.toSpliced(placeOf(shelf, thing), 1);
  shelf.now = shelf.own;
}

function ownList<T>(shelf: Shelf<T>): T[] {
  shelf.own ??= [...shelf.now];
  shelf.now = shelf.own;
  return shelf.own;
}

function placeOf<T>(shelf: Shelf<T>, thing: T): number {
  const place = shelf.now.indexOf(thing);
  if (place < 0) throw new Error('A rule kept hold of a thing that has since been changed.');
  return place;
}
