import type { Board, Turn } from '../blackboard/blackboard.ts';
import type { Way } from './ways.ts';

/** The moves of one tick, while they are being agreed. */
export interface Crossing {
  readonly board: Board;
  /** By turn. */
  readonly ways: readonly (Way | null)[];
  /** By turn. A creep is `asking` while it waits to hear from the one in its way. */
  readonly states: ('fresh' | 'asking' | 'done')[];
  /** The tiles that somebody will step onto, and those that a foe stands on. */
  readonly taken: Set<number>;
}

export function canMove({ hasLegs, creep }: Turn): boolean {
  return hasLegs && creep.fatigue === 0;
}

/** Two that flee want the same safe tile, and would trade places for ever. */
export function maySwap(a: Turn, b: Turn): boolean {
  return a.job?.duty.card.role !== 'flee' || b.job?.duty.card.role !== 'flee';
}

/** Whether a tile will be empty, as things stand. */
export function isClear({ board, taken }: Crossing, tile: number): boolean {
  const occupant = board.occupants[tile];
  return (!occupant || occupant.next !== null) && !taken.has(tile);
}

export function send(crossing: Crossing, turn: Turn, tile: number): void {
  turn.next = tile;
  crossing.taken.add(tile);
}
