import type { Actor } from '../../draft/actor.ts';
import { type Terrain, tileIndex } from '../../state/terrain.ts';
import { sameTile } from '../../state/tile.ts';
import { weightOf } from './fatigue.ts';

/** The creeps that want each tile, by tile index, in the order of their turns. */
export type Claims = Map<number, Actor[]>;

/** Leaves one creep heading for each tile. An exact tie goes to the first to ask. */
export function contestTiles(terrain: Terrain, movers: readonly Actor[]): Claims {
  const claims: Claims = new Map();
  for (const mover of movers) claim(claims, terrain, mover);
  for (const rivals of claims.values())
    if (rivals.length > 1) settleContest(claims, terrain, rivals);
  return claims;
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
  return actor.parts.move / Math.max(1, weightOf(actor));
}
