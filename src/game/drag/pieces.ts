import { produce } from 'immer';
import { flagName } from '../../levels/names.ts';
import { piecesLeft } from '../../levels/offer/offer.ts';
import { blueprint, checkPiece } from '../../levels/offer/placement.ts';
import type { Piece, Plan } from '../../run/plan.ts';
import { withPieceAt } from '../../run/plan.ts';
import { pieceRemoved, piecesErased, piecesLaid, placedAt } from '../../words/editing/changes.ts';
import { NO_PIECE_THERE } from '../../words/editing/refusals.ts';
import { MISFIT_SENTENCES } from '../../words/input/placement.ts';
import { PIECE_LABELS } from '../../words/labels.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import type { EditContext } from '../editing/edit-context.ts';
import { type EditResult, NOTHING, refuse } from '../editing/edit-result.ts';
import { type Held, labelOf } from './held.ts';

type HeldPiece = Extract<Held, { type: 'piece' }>;

/** The room that a held piece has to fit into: the one without it. */
export function roomFor(context: EditContext, held: HeldPiece): World {
  return blueprint(
    context.level,
    context.plan.pieces.filter((_, index) => index !== held.from),
  );
}

/** A stroke lays a piece on each tile that takes one, until the level's supply runs out. */
export function placePieces(
  context: EditContext,
  held: HeldPiece,
  tiles: readonly Tile[],
  room = roomFor(context, held),
): EditResult {
  const misfits = tiles.map((tile) => checkPiece(room, held.piece, tile));
  const free = tiles.filter((_, index) => misfits[index] === null);
  const [first] = free;
  if (!first) return misfits[0] ? refuse(MISFIT_SENTENCES[misfits[0]]) : NOTHING;
  if (held.from !== null) return movePiece(context.plan, held.from, first);
  // With none left, one too many lets the check of the offer give the reason.
  const supply = Math.max(1, piecesLeft(context.level, context.plan, held.piece));
  const added = free.slice(0, supply).map(
    ({ x, y }): Piece => ({
      type: held.piece,
      x,
      y,
      ...(held.piece === 'flag' && { name: flagName(room.flags) }),
    }),
  );
  const says =
    added.length === 1 ? placedAt(labelOf(held), first) : piecesLaid(held.piece, added.length);
  return {
    type: 'change',
    plan: produce(context.plan, (plan) => void plan.pieces.push(...added)),
    says,
  };
}

function movePiece(plan: Plan, index: number, { x, y }: Tile): EditResult {
  const piece = plan.pieces[index];
  if (!piece || sameTile(piece, { x, y })) return NOTHING;
  const moved = withPieceAt(plan, piece, { x, y });
  return { type: 'change', plan: moved, says: placedAt(PIECE_LABELS[piece.type], { x, y }) };
}

export function removePiece(context: EditContext, held: HeldPiece, from: number): EditResult {
  const plan = produce(context.plan, (draft) => void draft.pieces.splice(from, 1));
  return { type: 'change', plan, says: pieceRemoved(held.piece) };
}

export function erasePieces({ plan }: EditContext, tiles: readonly Tile[]): EditResult {
  const pieces = plan.pieces.filter((piece) => !tiles.some((tile) => sameTile(tile, piece)));
  const gone = plan.pieces.length - pieces.length;
  if (gone === 0) return refuse(NO_PIECE_THERE);
  return { type: 'change', plan: { ...plan, pieces }, says: piecesErased(gone) };
}
