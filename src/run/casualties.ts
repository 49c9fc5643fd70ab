import { describeThing } from '../orders/wording.ts';
import { findThing } from '../world/lookup.ts';
import type { Id } from '../world/things.ts';
import type { World } from '../world/world.ts';

/** " by Raider 2", for whoever struck the last blow at a thing in the tick that led to `world`. */
export function byWhom(id: Id, world: World, before: World): string {
  const blow = world.happenings.findLast((each) => each.type === 'hit' && each.target === id);
  const striker = blow?.type === 'hit' && findThing(before, blow.by);
  return striker ? ` by ${describeThing(striker)}` : '';
}

/** "was killed by Raider 2" */
export function describeDeath(id: Id, world: World, before: World): string {
  const death = world.happenings.find((each) => each.type === 'died' && each.creep === id);
  const cause = death?.type === 'died' && death.cause;
  if (cause === 'damage') return `was killed${byWhom(id, world, before)}`;
  return cause === 'age' ? 'died of old age' : 'died';
}
