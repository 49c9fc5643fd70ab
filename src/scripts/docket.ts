import type { Intent } from '../world/intents.ts';
import { findThing } from '../world/lookup.ts';
import { checkOwnerIntent, isOwnerIntent } from '../world/owner-turn.ts';
import type { Refusal } from '../world/refusal.ts';
import { MAX_SITES } from '../world/sites.ts';
import { MAX_NAME_LENGTH } from '../world/spawning.ts';
import type { Id, Owner } from '../world/things.ts';
import type { World } from '../world/world.ts';
import { MAX_INTENTS } from './limits.ts';
import { objectionTo } from './objections.ts';
import {
  ERR_FULL,
  ERR_INVALID_ARGS,
  ERR_NOT_FOUND,
  ERR_NOT_OWNER,
  OK,
  RETURN_CODES,
} from './return-codes.ts';

/** The intents of one tick. Only what the rules allow gets in, and each try has a return code. */
export interface Docket {
  submit(intent: Intent | null, isDry: boolean): number;
  cancel(type: string, by: Id): number;
  intents(): Intent[];
}

type Placing = Extract<Intent, { type: 'placeSite' }>;

export function createDocket(world: World, owner: Owner): Docket {
  // A later intent of one kind replaces the earlier in its place, which keeps the order of turns.
  const intents = new Map<string, Intent>();
  const placed: Placing[] = [];

  /** Sites that were ordered earlier in the tick count too. */
  function checkPlacing(intent: Placing): Refusal | null {
    const { name } = intent;
    const refusal = checkOwnerIntent(world, intent);
    const isTaken = refusal === 'nameTaken' || placed.some((each) => each.name === name);
    if (name !== undefined && (isTaken || name.length > MAX_NAME_LENGTH)) return 'badName';
    if (refusal) return refusal;
    const standing = world.sites.filter((site) => site.owner === owner).length;
    return standing + placed.length < MAX_SITES ? null : 'tooManySites';
  }

  function file(key: string, intent: Intent, refusal: Refusal | null, isDry: boolean): number {
    if (refusal) return RETURN_CODES[refusal];
    if (intents.size >= MAX_INTENTS) return ERR_FULL;
    if (isDry) return OK;
    intents.set(key, intent);
    if (intent.type === 'placeSite') placed.push(intent);
    return OK;
  }

  return {
    submit(intent, isDry): number {
      if (!intent) return ERR_INVALID_ARGS;
      if (intent.type === 'placeSite')
        return file(`site ${placed.length}`, intent, checkPlacing(intent), isDry);
      if (isOwnerIntent(intent))
        return file(
          `${intent.type} ${intent.target}`,
          intent,
          checkOwnerIntent(world, intent),
          isDry,
        );
      const by = findThing(world, intent.by);
      if (!by || !('owner' in by)) return ERR_NOT_OWNER;
      const key = `${intent.type === 'follow' ? 'move' : intent.type} ${by.id}`;
      return file(key, intent, objectionTo(world, owner, by, intent), isDry || by.owner !== owner);
    },
    cancel: (type, by) => (intents.delete(`${type} ${by}`) ? OK : ERR_NOT_FOUND),
    intents: () => [...intents.values()],
  };
}
