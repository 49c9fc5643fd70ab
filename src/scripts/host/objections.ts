import { checkCreepIntent } from '../../world/intents/creep-turn.ts';
import type { Intent } from '../../world/intents/intents.ts';
import { checkOwnerIntent } from '../../world/intents/owner-turn.ts';
import type { Refusal } from '../../world/intents/refusal.ts';
import { checkIntent } from '../../world/intents/turns.ts';
import { MAX_SITES } from '../../world/mechanics/building/sites.ts';
import { checkLink } from '../../world/mechanics/energy/links.ts';
import { MAX_NAME_LENGTH } from '../../world/mechanics/life/spawning.ts';
import { makeFlag } from '../../world/state/create.ts';
import { findThing } from '../../world/state/lookup.ts';
import { isStore, type Owner, type Thing } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';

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

export type SiteRequest = Extract<Intent, { type: 'placeSite' }>;

/** `earlier` are the sites that were ordered in this tick, which count as if they stood. */
export function objectionToSite(
  world: World,
  intent: SiteRequest,
  earlier: readonly SiteRequest[],
): Refusal | null {
  const { name, by } = intent;
  if (name !== undefined && (name.length > MAX_NAME_LENGTH || spawnNames(world, earlier).has(name)))
    return 'badName';
  const standing = world.sites.filter((site) => site.owner === by).length;
  return (
    checkOwnerIntent(world, intent) ??
    (standing + earlier.length < MAX_SITES ? null : 'tooManySites')
  );
}

/** Of both sides, and with those that nameless sites are about to get. */
function spawnNames(
  { structures, sites }: World,
  ordered: readonly SiteRequest[],
): Set<string | null> {
  const names = new Set(
    [...structures, ...sites].map((each) => ('name' in each ? each.name : null)),
  );
  for (const { structureType, name } of ordered) {
    if (structureType !== 'spawn') continue;
    let number = 1;
    while (names.has(`Spawn${number}`)) number++;
    names.add(name ?? `Spawn${number}`);
  }
  return names;
}
