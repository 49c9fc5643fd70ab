import type { Intent } from './intents.ts';
import type { World } from './world.ts';

/** The world one tick later. No mechanic is wired in yet: only time passes. */
export function step(world: World, _intents: readonly Intent[]): World {
  return Object.freeze({ ...world, tick: world.tick + 1 });
}
