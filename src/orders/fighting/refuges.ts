import { DEED_RANGE } from '../../world/intents/checks.ts';
import { tileAtIndex } from '../../world/state/terrain.ts';
import { rangeOver, type Tile } from '../../world/state/tile.ts';
import type { Agent, Blackboard } from '../blackboard/blackboard.ts';
import { isSheltered } from '../blackboard/sides.ts';
import { type Chaser, TICKS_AHEAD } from './chasers.ts';

// What a fleeing creep makes of one tick on a tile.
const HIT = -100;
/** The chaser could have hit, had it taken another step than the one foreseen. */
const NEAR_MISS = -30;
const SHELTERED = 20;
const SHOT = 0.5;
const EACH_TILE_CLEAR = 2;
const EACH_OPEN_TILE = 0.08;
const CROWDED = -3;
/** How far round a creep the open tiles count. */
const ELBOW_ROOM = 3;

/** A tile to flee to, and what it is worth with no chaser near. */
export interface Refuge extends Tile {
  readonly isSafe: boolean;
  readonly worth: number;
}

export function refugeAt(board: Blackboard, agent: Agent, tile: number): Refuge {
  const place = tileAtIndex(board.world.terrain, tile);
  const isFree = tile === agent.tile || !board.occupants[tile];
  const isSafe = isFree && isSheltered(board, place);
  const openness = EACH_OPEN_TILE * agent.costMap.tilesAround(tile, ELBOW_ROOM).length;
  const worth = isSafe ? SHELTERED : openness + (isFree ? 0 : CROWDED);
  return { x: place.x, y: place.y, isSafe, worth };
}

/** An archer wants to stay within its range. Any other creep wants to be far away. */
export function worthOf(refuge: Refuge, chasers: readonly Chaser[], isArcher: boolean): number {
  const { x, y, isSafe } = refuge;
  let { worth } = refuge;
  let nearest = TICKS_AHEAD;
  for (const { at, left, range } of chasers) {
    const gap = rangeOver(at.x - x, at.y - y);
    nearest = Math.min(nearest, gap);
    if (isSafe) continue;
    if (gap <= range) worth += HIT;
    else if (left && rangeOver(left.x - x, left.y - y) <= range + 1) worth += NEAR_MISS;
  }
  if (!isArcher) return worth + nearest * EACH_TILE_CLEAR;
  return worth + (nearest <= DEED_RANGE.rangedAttack ? SHOT : 0);
}
