import type { Act, Actor } from '../draft/actor.ts';
import type { Draft } from '../draft/draft.ts';
import { structureWithId } from '../state/layout.ts';
import { findThing } from '../state/lookup.ts';
import { type Id, isStructure, type Structure, type Thing } from '../state/things.ts';
import type { World } from '../state/world.ts';
import { checkBuildingIntent, takeBuildingTurn } from './building-turn.ts';
import { checkCreepIntent, takeCreepTurn } from './creep-turn.ts';
import type { Intent } from './intents.ts';
import { checkOwnerIntent, isOwnerIntent } from './owner-turn.ts';
import type { Refusal } from './refusal.ts';

/** What one creep or building will try, with one act of each type at most. */
export type Turn =
  Actor | { readonly type: 'building'; readonly building: Structure; acts: readonly Act[] };

/** Why the rules refuse an intent, judged by the world as it is before the tick. */
export function checkIntent(world: World, intent: Intent): Refusal | null {
  if (isOwnerIntent(intent)) return checkOwnerIntent(world, intent);
  const by = findThing(world, intent.by);
  const target = 'target' in intent ? findThing(world, intent.target) : undefined;
  if (by?.type === 'creep') return checkCreepIntent(world, by, intent, target);
  return by && isStructure(by) ? checkBuildingIntent(world, by, intent, target) : 'wrongActor';
}

/**
 * Groups intents by who acts, in the order of each one's first intent. A refused intent counts for
 * nothing: it takes no place in the order, and it cancels and replaces no other.
 */
export function gatherTurns(draft: Draft, intents: readonly Intent[]): Turn[] {
  const { before, actors, layout, structures } = draft;
  const turns: Turn[] = [];
  let last = 0;
  for (const intent of intents) {
    if (isOwnerIntent(intent)) continue;
    const place = placeOfActor(actors, intent.by, last);
    const actor = place < 0 ? undefined : actors[place];
    const target = targetOf(draft, intent);
    if (actor) {
      last = place;
      if (checkCreepIntent(before, actor.before, intent, target)) continue;
      if (actor.acts.length === 0) turns.push(actor);
      addAct(actor, { intent, target });
    } else {
      const building = structureWithId(layout, structures.now, intent.by);
      if (!building || checkBuildingIntent(before, building, intent, target)) continue;
      addAct(buildingTurn(turns, building), { intent, target });
    }
  }
  return turns;
}

export function takeTurn(draft: Draft, turn: Turn): void {
  if (turn.type === 'creep') takeCreepTurn(draft, turn);
  else takeBuildingTurn(draft, turn.building, turn.acts);
}

function targetOf({ before, layout, structures }: Draft, intent: Intent): Thing | undefined {
  if (!('target' in intent)) return undefined;
  return structureWithId(layout, structures.now, intent.target) ?? findThing(before, intent.target);
}

/** Intents mostly come in order of birth, so the search starts where the last one ended. */
function placeOfActor(actors: readonly Actor[], id: Id, start: number): number {
  for (let tried = 0; tried < actors.length; tried++) {
    const place = (start + tried) % actors.length;
    if (actors[place]?.id === id) return place;
  }
  return -1;
}

function buildingTurn(turns: Turn[], building: Structure): Turn {
  const known = turns.find((turn) => turn.type === 'building' && turn.building === building);
  if (known) return known;
  const turn: Turn = { type: 'building', building, acts: [] };
  // Ramparts open and shut before anyone steps, so it does not matter which side asked first.
  if (building.type === 'rampart') turns.unshift(turn);
  else turns.push(turn);
  return turn;
}

/** Keeps the acts in their order. A later intent replaces an earlier one of the same rank. */
function addAct(turn: Turn, act: Act): void {
  if (turn.acts.length === 0) {
    turn.acts = [act];
    return;
  }
  const rank = rankOf(act);
  const acts: Act[] = [];
  for (const other of turn.acts) if (rankOf(other) < rank) acts.push(other);
  acts.push(act);
  for (const other of turn.acts) if (rankOf(other) > rank) acts.push(other);
  turn.acts = acts;
}

function rankOf({ intent: { type } }: Act): number {
  return ACT_RANKS.get(type === 'follow' ? 'move' : type) ?? -1;
}

/** The order of one turn's acts, whatever the order of the intents. */
const ACT_ORDER: readonly Intent['type'][] = [
  'drop',
  'transfer',
  'withdraw',
  'pickup',
  'heal',
  'rangedHeal',
  'dismantle',
  'attack',
  'harvest',
  'move',
  'repair',
  'build',
  'massAttack',
  'rangedAttack',
  'suicide',
  'upgrade',
  'pull',
  'spawn',
  'renew',
  'recycle',
  'setDirections',
  'cancelSpawn',
  'setPublic',
];

const ACT_RANKS = new Map(ACT_ORDER.map((type, rank) => [type, rank]));
