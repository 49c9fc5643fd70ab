import type { Action } from '../orders/order.ts';
import type { Tile } from '../world/state/tile.ts';
import type { World } from '../world/state/world.ts';
import type { Defeat } from './defeat.ts';

/** One level's goal, ready to be measured. */
export interface GoalRule {
  readonly total: number;
  /** How much of the total is done in a world, given how much was done a tick before. */
  readonly done: (world: World, before: number) => number;
  /** The energy that the last tick put towards it, which can move long before `done` does. */
  readonly effort: (world: World) => number;
  /** From 0 to 1, for a goal whose `done` moves only in large steps. `effort` is that of all ticks. */
  readonly share?: (world: World, done: number, effort: number) => number;
  readonly tiles: (world: World) => readonly Tile[];
  /** The cards that a plan most plainly needs for it. Any one will do. */
  readonly cards: readonly Action[];
  /** Why it can no longer be reached; null while it can. */
  readonly failure?: (world: World, before: World) => Defeat | null;
}
