import { makeFlag } from '../world/create.ts';
import { checkCreepIntent } from '../world/creep-turn.ts';
import type { Intent } from '../world/intents.ts';
import { findThing } from '../world/lookup.ts';
import { isOwnerIntent } from '../world/owner-turn.ts';
import type { Refusal } from '../world/refusal.ts';
import { MAX_SITES } from '../world/sites.ts';
import type { Id, Owner } from '../world/things.ts';
import { checkIntent } from '../world/turns.ts';
import type { World } from '../world/world.ts';
import { MAX_INTENTS } from './limits.ts';
import { ERR_FULL, ERR_INVALID_ARGS, ERR_NOT_FOUND, OK, RETURN_CODES } from './return-codes.ts';

/** The intents of one tick. Only what the rules allow gets in, and each try has a return code. */
export interface Docket {
  submit(intent: Intent | null, isDry: boolean): number;
  cancel(type: string, by: Id): number;
  intents(): Intent[];
}

/** Stands in for a missing target, so that a creep's own lacks are still named first. */
const NO_TARGET = Object.freeze(makeFlag({ x: -9, y: -9, name: '' }));

export function createDocket(world: World, owner: Owner): Docket {
  // A later intent of one kind replaces the earlier in its place, which keeps the order of turns.
  const intents = new Map<string, Intent>();
  let sites = 0;

  function check(intent: Intent): Refusal | null {
    if (isOwnerIntent(intent)) {
      const refusal = checkIntent(world, intent);
      if (refusal || intent.type !== 'placeSite') return refusal;
      const standing = world.sites.filter((site) => site.owner === owner).length;
      return standing + sites < MAX_SITES ? null : 'tooManySites';
    }
    const by = findThing(world, intent.by);
    if (!by || !('owner' in by)) return 'notYours';
    if (by.owner !== owner) {
      // A link alone looks at its arguments before it looks at who asks.
      const refusal = by.type === 'link' ? checkIntent(world, intent) : null;
      return refusal === 'badAmount' || refusal === 'wrongTarget' ? refusal : 'notYours';
    }
    if (by.type !== 'creep' || !('target' in intent)) return checkIntent(world, intent);
    return checkCreepIntent(world, by, intent, findThing(world, intent.target) ?? NO_TARGET);
  }

  function keyOf(intent: Intent): string {
    if (intent.type === 'placeSite') return `site ${sites++}`;
    if (isOwnerIntent(intent)) return `${intent.type} ${intent.target}`;
    return `${intent.type === 'follow' ? 'move' : intent.type} ${intent.by}`;
  }

  return {
    submit(intent, isDry): number {
      if (!intent) return ERR_INVALID_ARGS;
      const refusal = check(intent);
      if (refusal === 'nameTaken' && intent.type === 'placeSite') return ERR_INVALID_ARGS;
      if (refusal) return RETURN_CODES[refusal];
      if (intents.size >= MAX_INTENTS) return ERR_FULL;
      if (!isDry) intents.set(keyOf(intent), intent);
      return OK;
    },
    cancel: (type, by) => (intents.delete(`${type} ${by}`) ? OK : ERR_NOT_FOUND),
    intents: () => [...intents.values()],
  };
}
