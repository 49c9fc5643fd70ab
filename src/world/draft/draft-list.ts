import type { Thing } from '../state/things.ts';
import type { Writable } from './copies.ts';

/**
 * One of the world's lists while a tick changes it. A thing is copied when it is first written to,
 * so a list or a thing that the tick leaves alone is the same object in the next world.
 */
export interface DraftList<T> {
  readonly before: readonly T[];
  /** The things as they stand. Not frozen: V8 walks a frozen list several times more slowly. */
  now: T[];
  /** The things that this tick made, which alone may be written to. */
  readonly fresh: T[];
  readonly copy: (thing: T) => T;
}

export function openList<T>(things: readonly T[], copy: (thing: T) => T): DraftList<T> {
  return { before: things, now: [...things], fresh: [], copy };
}

export function closeList<T>({ before, now, fresh }: DraftList<T>): readonly T[] {
  return fresh.length === 0 && now.length === before.length ? before : now;
}

/** A thing of the last world as it now stands, unless it is gone. */
export function current<T extends Thing, Kind extends T>(
  list: DraftList<T>,
  thing: Kind,
): Kind | undefined;
export function current(list: DraftList<Thing>, thing: Thing): Thing | undefined {
  const samePlace = list.now[list.before.indexOf(thing)];
  return samePlace?.id === thing.id ? samePlace : list.now.find(({ id }) => id === thing.id);
}

/** The writable form of a thing from `list.now`. */
export function edit<T, Kind extends T>(list: DraftList<T>, thing: Kind): Writable<Kind>;
export function edit<T>(list: DraftList<T>, thing: T): T {
  if (list.fresh.includes(thing)) return thing;
  const copy = list.copy(thing);
  replace(list, thing, copy);
  return copy;
}

export function replace<T>(list: DraftList<T>, thing: T, next: T): void {
  list.now[placeOf(list, thing)] = next;
  list.fresh.push(next);
}

export function insert<T>(list: DraftList<T>, thing: T): void {
  const copy = list.copy(thing);
  list.now.push(copy);
  list.fresh.push(copy);
}

/** Makes a new list, so that a loop over `list.now` can remove things as it goes. */
export function remove<T>(list: DraftList<T>, thing: T): void {
  list.now = list.now.toSpliced(placeOf(list, thing), 1);
}

function placeOf<T>(list: DraftList<T>, thing: T): number {
  const place = list.now.indexOf(thing);
  if (place < 0) throw new Error('A rule kept hold of a thing that has since been changed.');
  return place;
}
