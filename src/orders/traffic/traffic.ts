import type { Agent, Blackboard } from '../blackboard/blackboard.ts';
import type { Way } from './ways.ts';

/** The moves of one tick, while they are being agreed. */
export interface Traffic {
  readonly board: Blackboard;
  /** By agent. */
  readonly ways: readonly (Way | null)[];
  /** By agent. A creep is `asking` while it waits to hear from the one in its way. */
  readonly states: ('fresh' | 'asking' | 'done')[];
  /** The tiles that somebody will step onto, and those that a foe stands on. */
  readonly taken: Set<number>;
}

export function canMove({ hasLegs, creep }: Agent): boolean {
  return hasLegs && creep.fatigue === 0;
}

/** Two that flee want the same safe tile, and would trade places for ever. */
export function maySwap(a: Agent, b: Agent): boolean {
  return a.job?.order.card.role !== 'flee' || b.job?.order.card.role !== 'flee';
}

/** Whether a tile will be empty, as things stand. */
export function isClear({ board, taken }: Traffic, tile: number): boolean {
  const occupant = board.occupants[tile];
  return (!occupant || occupant.next !== null) && !taken.has(tile);
}

export function send(traffic: Traffic, agent: Agent, tile: number): void {
  agent.next = tile;
  traffic.taken.add(tile);
}
