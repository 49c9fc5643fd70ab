import type { Level } from '../../run/level.ts';
import type { Piece, PieceType } from '../../run/plan.ts';
import { startingWorld } from '../../run/setup/setup.ts';
import type { Misfit } from '../../words/input/placement.ts';
import { checkGround } from '../../world/mechanics/building/sites.ts';
import { makeFlag, makeStructure } from '../../world/state/create.ts';
import { groundAt, isInside } from '../../world/state/terrain.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { isSolid } from '../../world/stats/buildings.ts';

/** The level's room as it would be with all these pieces finished. Only good for `checkPiece`. */
export function blueprint(level: Level, pieces: readonly Piece[]): World {
  const bare = startingWorld(level, { ...level.starter, pieces: [] }, 0);
  return pieces.reduce(withPiece, bare);
}

export function withPiece(world: World, { type, x, y, name = '' }: Piece): World {
  return type === 'flag'
    ? { ...world, flags: [...world.flags, makeFlag({ x, y, name })] }
    : { ...world, structures: [...world.structures, makeStructure({ type, x, y })] };
}

/** Why a piece cannot go on a tile; null when it can. */
export function checkPiece(world: World, type: PieceType, tile: Tile): Misfit | null {
  if (!isInside(world.terrain, tile)) return 'outside';
  if (groundAt(world.terrain, tile) === 'wall') return 'rock';
  const isHere = (thing: Tile): boolean => sameTile(thing, tile);
  if (type === 'flag') return world.flags.some(isHere) ? 'flag' : null;
  if (isSolid(type) && world.creeps.some(isHere)) return 'creep';
  const refusal = checkGround(world, type, tile);
  return refusal === null || refusal === 'onEdge' || refusal === 'nearExit' ? refusal : 'taken';
}
