import type { Actor } from './actor.ts';
import { activeParts, hasActivePart } from './body.ts';
import { wearRoad } from './decay.ts';
import type { Draft } from './draft.ts';
import { dropSlackPull, tire, weightOf } from './fatigue.ts';
import { findAt } from './lookup.ts';
import { footingNow, isBarred } from './obstacles.ts';
import type { Refusal } from './refusal.ts';
import { razeSite } from './sites.ts';
import { isInside, type Terrain, tileIndex } from './terrain.ts';
import type { Creep } from './things.ts';
import { type Direction, isDirection, sameTile, type Tile } from './tile.ts';

/** The creeps that want each tile, by tile index, in the order of their turns. */
type Claims = Map<number, Actor[]>;

export function checkMove(creep: Creep, direction: Direction): Refusal | null {
  if (creep.fatigue > 0) return 'tired';
  if (!hasActivePart(creep, 'move')) return 'noMovePart';
  return isDirection(direction) ? null : 'badDirections';
}

/** Enters a creep in the contest for a tile, unless a structure bars it. */
export function headFor(draft: Draft, actor: Actor, tile: Tile): void {
  if (!isInside(draft.before.terrain, tile)) return;
  if (footingNow(draft, tile, actor.owner) === '#' && isBarred(draft, tile, actor.owner)) return;
  actor.heading = tile;
  draft.movers.push(actor);
}

/**
 * All creeps move at once. One creep wins each tile, and goes unless something there stays put. So
 * creeps can swap, follow each other and go round in a ring.
 */
export function moveCreeps(draft: Draft): void {
  const { movers, actors } = draft;
  const { terrain } = draft.before;
  if (movers.length === 0) return;
  const claims: Claims = new Map();
  for (const mover of movers) claim(claims, terrain, mover);
  for (const rivals of claims.values())
    if (rivals.length > 1) settleContest(claims, terrain, rivals);
  for (const mover of movers) dropSlackPull(mover);
  for (const actor of actors) {
    const staysPut = actor.heading ? !canEnter(draft, actor, actor.heading) : !actor.gone;
    if (staysPut) halt(claims, terrain, actor);
  }
  for (const mover of movers) if (mover.heading && !mover.gone) enter(draft, mover, mover.heading);
}

function claim(claims: Claims, terrain: Terrain, mover: Actor): void {
  if (!mover.heading) return;
  const index = tileIndex(terrain, mover.heading);
  const rivals = claims.get(index);
  if (rivals) rivals.push(mover);
  else claims.set(index, [mover]);
}

function settleContest(claims: Claims, terrain: Terrain, rivals: readonly Actor[]): void {
  const winner = rivals.reduce((best, rival) => {
    const lead =
      pressure(claims, terrain, rival) - pressure(claims, terrain, best) ||
      Number(rival.pulledBy !== null) - Number(best.pulledBy !== null) ||
      Number(rival.pulls !== null) - Number(best.pulls !== null) ||
      nimbleness(rival) - nimbleness(best);
    return lead > 0 ? rival : best;
  });
  for (const rival of rivals) if (rival !== winner) rival.heading = null;
}

/** More than can ever queue for one tile. */
const SWAP_PRESSURE = 100;

/** How many creeps wait for this one's tile. A swap outranks any queue. */
function pressure(claims: Claims, terrain: Terrain, actor: Actor): number {
  const { heading } = actor;
  const waiting = claims.get(tileIndex(terrain, actor)) ?? [];
  return heading && waiting.some((other) => sameTile(other, heading))
    ? SWAP_PRESSURE
    : waiting.length;
}

function nimbleness(actor: Actor): number {
  return activeParts(actor, 'move') / Math.max(1, weightOf(actor));
}

function canEnter(draft: Draft, actor: Actor, tile: Tile): boolean {
  const canMove = actor.pulledBy !== null || (actor.fatigue === 0 && hasActivePart(actor, 'move'));
  return canMove && footingNow(draft, tile, actor.owner) !== '#';
}

/** Stops a creep, and the whole queue behind it. */
function halt(claims: Claims, terrain: Terrain, first: Actor): void {
  let actor: Actor | undefined = first;
  while (actor) {
    actor.heading = null;
    actor = claims.get(tileIndex(terrain, actor))?.find((waiting) => waiting.heading !== null);
  }
}

function enter(draft: Draft, actor: Actor, tile: Tile): void {
  const footing = footingNow(draft, tile, actor.owner);
  actor.x = tile.x;
  actor.y = tile.y;
  if (footing !== '#') tire(draft, actor, footing);
  if (footing === '=') wearRoad(draft, actor);
  const site = findAt(draft.sites.now, 'constructionSite', tile);
  if (site && site.owner !== actor.owner) razeSite(draft, site);
}
