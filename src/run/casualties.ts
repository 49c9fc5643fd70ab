import type { Happening } from '../world/state/happenings.ts';
import { findThing, ofType } from '../world/state/lookup.ts';
import type { Id, Thing } from '../world/state/things.ts';
import type { World } from '../world/state/world.ts';

/** How a creep came to its end. */
export interface Death {
  readonly name: string;
  /** Null if it is gone without having died. */
  readonly cause: Extract<Happening, { type: 'died' }>['cause'] | null;
  readonly by: Thing | null;
}

/** Whoever struck the last blow at a thing in the tick that led to `world`. */
export function strikerOf(id: Id, world: World, before: World): Thing | null {
  const blow = ofType(world.happenings, 'hit').findLast(({ target }) => target === id);
  return (blow && findThing(before, blow.by)) ?? null;
}

export function deathOf(id: Id, name: string, world: World, before: World): Death {
  const cause = ofType(world.happenings, 'died').find(({ creep }) => creep === id)?.cause ?? null;
  const by = cause === 'damage' ? strikerOf(id, world, before) : null;
  return Object.freeze({ name, cause, by });
}
