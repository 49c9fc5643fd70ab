import type { Level } from '../../run/level.ts';
import type { Piece, PieceType } from '../../run/plan.ts';
import { startingWorld } from '../../run/setup/setup.ts';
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

/** Why a piece cannot go on a tile, as a sentence; null when it can. */
export function checkPiece(world: World, type: PieceType, tile: Tile): string | null {
  if (!isInside(world.terrain, tile)) return 'That is outside the room.';
  if (groundAt(world.terrain, tile) === 'wall') return 'Nothing can stand on rock.';
  const isHere = (thing: Tile): boolean => sameTile(thing, tile);
  if (type === 'flag') return world.flags.some(isHere) ? 'A flag is already there.' : null;
  if (isSolid(type) && world.creeps.some(isHere)) return 'A creep starts on that tile.';
  switch (checkGround(world, type, tile)) {
    case null:
      return null;
    case 'onEdge':
      return 'Nothing can be built on the edge of the room.';
    case 'nearExit':
      return 'Only roads and containers fit beside an exit.';
    default:
      return 'Something is already there.';
  }
}
