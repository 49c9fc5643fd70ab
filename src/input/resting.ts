import type { Point } from '../game/view/camera.ts';

/** A hand at rest still trembles by this many CSS pixels. */
const TREMOR = 3;

/** Returns a function to call on each frame, which says how long the pointer has been at rest, in ms. */
export function createRestTimer(): (at: Point, time: number) => number {
  let rest: { readonly at: Point; readonly since: number } | null = null;
  return (at, time) => {
    if (!rest || Math.hypot(at.x - rest.at.x, at.y - rest.at.y) > TREMOR)
      rest = { at, since: time };
    return time - rest.since;
  };
}
