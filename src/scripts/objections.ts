import { makeFlag } from '../world/create.ts';
import { checkCreepIntent } from '../world/creep-turn.ts';
import type { Intent } from '../world/intents.ts';
import { checkLink } from '../world/links.ts';
import { findThing } from '../world/lookup.ts';
import type { Refusal } from '../world/refusal.ts';
import { isStore, type Owner, type Thing } from '../world/things.ts';
import { checkIntent } from '../world/turns.ts';
import type { World } from '../world/world.ts';

/** Stands in for a missing target, so that a creep's own lacks are still named first. */
const NO_TARGET = Object.freeze(makeFlag({ x: -9, y: -9, name: '' }));

/** The refusals that a script hears before it hears that a spawn is not its own. */
const BEFORE_OWNERSHIP: Readonly<Partial<Record<Intent['type'], readonly Refusal[]>>> = {
  spawn: ['badName', 'badDirections'],
  renew: ['spawnBusy', 'wrongTarget'],
};

/** What the rules say to a script's order to a creep or building, in the order that scripts expect. */
export function objectionTo(world: World, owner: Owner, by: Thing, intent: Intent): Refusal | null {
  const target = ('target' in intent && findThing(world, intent.target)) || NO_TARGET;
  if (!('owner' in by)) return 'notYours';
  if (by.owner !== owner) {
    if (by.type === 'link' && intent.type === 'transfer' && target.type === 'link') {
      // Of two links, only the one that receives is asked whose it is.
      const asIfOwn = { ...target, owner: target.owner === owner ? by.owner : owner };
      return checkLink(world, by, asIfOwn, intent.amount);
    }
    // The names of the other side's creeps do not matter here.
    const refusal = checkIntent(intent.type === 'spawn' ? { ...world, creeps: [] } : world, intent);
    const isEarly =
      by.type === 'link' || BEFORE_OWNERSHIP[intent.type]?.some((each) => each === refusal);
    return (isEarly && refusal) || 'notYours';
  }
  if (by.type !== 'creep') return checkIntent(world, intent);
  const refusal = checkCreepIntent(world, by, intent, target);
  const isAboutTarget = refusal !== 'stillSpawning' && refusal !== 'badAmount';
  return intent.type === 'withdraw' && isAboutTarget && isBarren(target) ? 'wrongTarget' : refusal;
}

/** It holds nothing, and never will. */
function isBarren(thing: Thing): boolean {
  if (thing.type === 'ruin') return thing.energy === 0;
  return isStore(thing) && thing.energy === 0 && thing.capacity === 0;
}
