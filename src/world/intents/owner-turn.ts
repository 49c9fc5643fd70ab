import type { Draft } from '../draft/draft.ts';
import { checkSite, isSpawnNameTaken, placeSite, razeSite } from '../mechanics/building/sites.ts';
import { destroy } from '../mechanics/combat/damage.ts';
import { findById, findThing } from '../state/lookup.ts';
import { isStructure } from '../state/things.ts';
import { controllerLevel, type World } from '../state/world.ts';
import type { Intent } from './intents.ts';
import type { Refusal } from './refusal.ts';

type OwnerIntent = Extract<Intent, { type: 'placeSite' | 'removeSite' | 'destroy' }>;

export function isOwnerIntent(intent: Intent): intent is OwnerIntent {
  return intent.type === 'placeSite' || intent.type === 'removeSite' || intent.type === 'destroy';
}

export function checkOwnerIntent(world: World, intent: OwnerIntent): Refusal | null {
  if (intent.type === 'placeSite') {
    const { structureType, tile, by, name } = intent;
    const isTaken =
      structureType === 'spawn' &&
      name !== undefined &&
      isSpawnNameTaken(world.structures, world.sites, by, name);
    return isTaken ? 'nameTaken' : checkSite(world, structureType, tile, by);
  }
  const target = findThing(world, intent.target);
  const ownsRoom = intent.by === 'me' && controllerLevel(world) > 0;
  if (intent.type === 'removeSite') {
    if (target?.type !== 'constructionSite') return 'wrongTarget';
    return ownsRoom || target.owner === intent.by ? null : 'notYours';
  }
  if (!target || !isStructure(target)) return 'wrongTarget';
  if (!ownsRoom) return 'notYourRoom';
  return world.creeps.some((creep) => creep.owner !== intent.by) ? 'foeInRoom' : null;
}

/** What the owners ask for with no creep or building, without what the rules refuse. */
export function gatherOwnerIntents(world: World, intents: readonly Intent[]): OwnerIntent[] {
  const allowed: OwnerIntent[] = [];
  for (const intent of intents) {
    if (isOwnerIntent(intent) && !checkOwnerIntent(world, intent)) allowed.push(intent);
  }
  return allowed;
}

export function demolish(draft: Draft, intents: readonly OwnerIntent[]): void {
  for (const intent of intents) {
    const structure = intent.type === 'destroy' && findById(draft.structures.now, intent.target);
    if (structure) destroy(draft, structure);
  }
}

export function removeSites(draft: Draft, intents: readonly OwnerIntent[]): void {
  for (const intent of intents) {
    const site = intent.type === 'removeSite' && findById(draft.sites.now, intent.target);
    if (site) razeSite(draft, site);
  }
}

export function placeSites(draft: Draft, intents: readonly OwnerIntent[]): void {
  for (const intent of intents) if (intent.type === 'placeSite') placeSite(draft, intent);
}
