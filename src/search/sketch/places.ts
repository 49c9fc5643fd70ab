import { flagName } from '../../levels/names.ts';
import { countPieces } from '../../levels/offer/offer.ts';
import { checkPiece, withPiece } from '../../levels/offer/placement.ts';
import type { Piece, PieceType, Plan } from '../../run/plan.ts';
import { rangeBetween, type Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import type { Survey } from '../survey.ts';
import { tilesBy } from '../survey.ts';

/** The level's room with a plan's pieces in it. */
export function roomWith({ room }: Survey, pieces: readonly Piece[]): World {
  return pieces.reduce(withPiece, room);
}

/** Every other tile, so that creeps pass between them, and clear of where creeps work. */
export function buildingPlots(survey: Survey, centre: Tile): Tile[] {
  const { home, sources, room } = survey;
  const isClear = (tile: Tile): boolean =>
    (tile.x + tile.y + home.x + home.y) % 2 === 0 &&
    [...sources, ...(room.controller ? [room.controller] : [])].every(
      (each) => rangeBetween(each, tile) > 1,
    );
  return tilesBy(survey, centre, 6).filter(isClear);
}

/** Up to `count` pieces on the first of those tiles that take one, as far as the level allows. */
export function piecesOn(
  survey: Survey,
  plan: Plan,
  type: PieceType,
  tiles: readonly Tile[],
  count = 1,
): Piece[] {
  const wanted = Math.min(count, (survey.allowance.get(type) ?? 0) - countPieces(plan, type));
  if (wanted <= 0) return [];
  const pieces: Piece[] = [];
  let room = roomWith(survey, plan.pieces);
  for (const { x, y } of tiles) {
    if (checkPiece(room, type, { x, y })) continue;
    const piece = { type, x, y, ...(type === 'flag' && { name: flagName(room.flags) }) };
    room = withPiece(room, piece);
    if (pieces.push(piece) === wanted) break;
  }
  return pieces;
}

/** How many of a piece come ready-built. */
export function kitCount({ offer }: Survey, type: PieceType): number {
  return offer.kit.find((kit) => kit.type === type)?.count ?? 0;
}
