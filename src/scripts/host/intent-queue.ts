import type { Intent } from '../../world/intents/intents.ts';
import { checkOwnerIntent, isOwnerIntent } from '../../world/intents/owner-turn.ts';
import { findThing } from '../../world/state/lookup.ts';
import type { Id, Owner } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import { MAX_INTENTS } from '../limits.ts';
import type { Refused } from '../output.ts';
import {
  ERR_FULL,
  ERR_INVALID_ARGS,
  ERR_NOT_FOUND,
  ERR_NOT_OWNER,
  OK,
  RETURN_CODES,
} from '../return-codes.ts';
import { methodOf } from './methods.ts';
import { objectionTo, objectionToSite, type SiteRequest } from './objections.ts';

/** The intents of one tick. Only what the rules allow gets in, and each try has a return code. */
export interface IntentQueue {
  submit(intent: Intent | null, isDry: boolean): number;
  /** Notes a failed order, and gives its return code. */
  turnDown(order: Refused): number;
  cancel(method: string, by: Id): number;
  intents(): Intent[];
  refused(): Refused[];
}

export function createIntentQueue(
  world: World,
  owner: Owner,
  onRefusal: (order: Refused) => void,
): IntentQueue {
  // A later call of one method replaces the earlier in its place, which keeps the order of turns.
  const intents = new Map<string, Intent>();
  const refused = new Map<string, Refused>();
  const placed: SiteRequest[] = [];

  function accept(key: string, intent: Intent, isDry: boolean): number {
    if (intents.size >= MAX_INTENTS) return ERR_FULL;
    if (isDry) return OK;
    intents.set(key, intent);
    if (intent.type === 'placeSite') placed.push(intent);
    return OK;
  }

  function turnDown(order: Refused): number {
    onRefusal(order);
    if (refused.size < MAX_INTENTS) refused.set(keyOf(order.method, order.by), order);
    return RETURN_CODES[order.reason];
  }

  function submit(intent: Intent | null, isDry: boolean): number {
    if (!intent) return ERR_INVALID_ARGS;
    if (intent.type === 'placeSite') {
      const reason = objectionToSite(world, intent, placed);
      return reason ? RETURN_CODES[reason] : accept(`site#${placed.length}`, intent, isDry);
    }
    if (isOwnerIntent(intent)) {
      const reason = checkOwnerIntent(world, intent);
      return reason
        ? RETURN_CODES[reason]
        : accept(keyOf(intent.type, intent.target), intent, isDry);
    }
    const by = findThing(world, intent.by);
    if (!by || !('owner' in by)) return ERR_NOT_OWNER;
    const method = methodOf(intent.type);
    const reason = objectionTo(world, owner, by, intent);
    if (!reason) return accept(keyOf(method, by.id), intent, isDry || by.owner !== owner);
    const target = ('target' in intent && intent.target) || null;
    return turnDown({ by: by.id, method, target, reason });
  }

  return {
    submit,
    turnDown,
    cancel: (method, by) => (intents.delete(keyOf(method, by)) ? OK : ERR_NOT_FOUND),
    intents: () => [...intents.values()],
    refused: () => [...refused].filter(([key]) => !intents.has(key)).map(([, order]) => order),
  };
}

function keyOf(method: string, by: Id): string {
  return `${method} ${by}`;
}
