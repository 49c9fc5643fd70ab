import type { Design } from '../orders/order.ts';
import { STRUCTURE_TYPES } from '../world/state/things.ts';
import type { Tile } from '../world/state/tile.ts';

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
