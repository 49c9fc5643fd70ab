import type { Actor } from '../../draft/actor.ts';
import { actorNow, type Draft } from '../../draft/draft.ts';
import type { Refusal } from '../../intents/refusal.ts';
import { isInside, type Terrain, tileIndex } from '../../state/terrain.ts';
import type { Creep, Thing } from '../../state/things.ts';
import { type Direction, isDirection, type Tile } from '../../state/tile.ts';
import { hasActivePart } from '../../stats/body.ts';
import { wearRoad } from '../building/decay.ts';
import { tire } from './fatigue.ts';
import { footingNow, isBarred } from './obstacles.ts';
import { dropSlackPull } from './pull.ts';
import { type Claims, contestTiles } from './tile-contests.ts';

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

export function follow(draft: Draft, actor: Actor, target: Thing): void {
  if (target !== actor.before && actorNow(draft, target))
    headFor(draft, actor, { x: target.x, y: target.y });
}

/**
 * All creeps move at once. One creep wins each tile, and goes unless something there stays put. So
 * creeps can swap, follow each other and go round in a ring.
 */
export function moveCreeps(draft: Draft): void {
  const { movers, actors } = draft;
  const { terrain } = draft.before;
  if (movers.length === 0) return;
  const claims = contestTiles(terrain, movers);
  for (const mover of movers) dropSlackPull(mover);
  for (const actor of actors) {
    const staysPut = actor.heading ? !canEnter(draft, actor, actor.heading) : !actor.gone;
    if (staysPut) halt(claims, terrain, actor);
  }
  for (const mover of movers) if (mover.heading && !mover.gone) enter(draft, mover, mover.heading);
}

function canEnter(draft: Draft, actor: Actor, tile: Tile): boolean {
  const canMove = actor.pulledBy !== null || (actor.fatigue === 0 && actor.parts.move > 0);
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
}
