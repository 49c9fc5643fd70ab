import type { Design, Order } from '../orders/order.ts';
import { STRUCTURE_TYPES } from '../world/state/things.ts';
import type { Tile } from '../world/state/tile.ts';
import { sameTile } from '../world/state/tile.ts';

export const PIECE_TYPES = [...STRUCTURE_TYPES, 'flag'] as const;

export type PieceType = (typeof PIECE_TYPES)[number];

/** A building or flag that the player put on the map. */
export interface Piece extends Tile {
  readonly type: PieceType;
  /** A flag's name. */
  readonly name?: string;
}

export interface Module {
  /** Without `.js`. A script starts at `main`. */
  readonly name: string;
  readonly code: string;
}

/** All that the player made. */
export interface Plan {
  readonly version: 1;
  /** Spawns fill them from first to last. */
  readonly designs: readonly Design[];
  /** The first pieces of a type come ready-built from the level's kit; the rest start as sites. */
  readonly pieces: readonly Piece[];
  /** JavaScript that runs the colony, in place of the designs. */
  readonly script?: { readonly modules: readonly Module[] };
}

/** How many creeps the designs keep alive. */
export function countCreeps(designs: readonly Design[]): number {
  return designs.reduce((sum, design) => sum + design.count, 0);
}

export function isSamePiece(a: Piece, b: Piece): boolean {
  return a.type === b.type && sameTile(a, b);
}

/** Cards that are pinned to the piece follow it. */
export function withPieceAt(plan: Plan, piece: Piece, { x, y }: Tile): Plan {
  const isPinned = ({ pin }: Order): boolean => pin?.type === piece.type && sameTile(pin, piece);
  const follow = (order: Order): Order =>
    isPinned(order) ? { ...order, pin: { type: piece.type, x, y } } : order;
  return {
    ...plan,
    designs: plan.designs.map((design) =>
      design.orders.some(isPinned) ? { ...design, orders: design.orders.map(follow) } : design,
    ),
    pieces: plan.pieces.map((each) => (isSamePiece(each, piece) ? { ...each, x, y } : each)),
  };
}
