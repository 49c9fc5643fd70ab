import { checkDeed } from '../../world/intents/checks.ts';
import { copyCreep, type Writable } from '../../world/draft/copies.ts';
import type { Deed } from '../../world/intents/intents.ts';
import type { Refusal } from '../../world/intents/refusal.ts';
import type { Creep } from '../../world/state/things.ts';
import type { Board, Turn } from '../blackboard/blackboard.ts';
import type { Target } from '../choosing/targets.ts';

// Intents take effect in the order in which they are made, so the ledger knows what each will find.

export function withLoad(creep: Creep, energy: number): Creep {
  const loaded: Writable<Creep> = copyCreep(creep);
  loaded.energy = energy;
  return Object.freeze(loaded);
}

export function addedTo(board: Board, target: Target): number {
  return board.added.get(target) ?? 0;
}

export function add(board: Board, target: Target, energy: number): void {
  board.added.set(target, addedTo(board, target) + energy);
}

export function workOn(board: Board, target: Target): number {
  return board.worked.get(target) ?? 0;
}

export function energyIn(board: Board, target: Target): number {
  return 'energy' in target ? target.energy + addedTo(board, target) : 0;
}

export function roomIn(board: Board, target: Target): number {
  return 'capacity' in target ? target.capacity - energyIn(board, target) : 0;
}

/** What miners spill into a container or pile each tick. */
export function inflowTo(board: Board, target: Target): number {
  for (const feed of board.feeds) if (feed.into === target) return feed.rate;
  return 0;
}

/** What the rules would say once the creep is there. */
export function refusalAt(board: Board, turn: Turn, deed: Deed, target: Target): Refusal | null {
  if (target.type === 'tile') return 'wrongTarget';
  return checkDeed(board.world, turn.creep, deed, target, target);
}

/** Does a deed that moves energy out of the creep, as far as its load goes. */
export function spend(board: Board, turn: Turn, deed: Deed, target: Target, most: number): boolean {
  const energy = Math.min(most, turn.creep.energy);
  if (energy <= 0) return false;
  board.intents.push({ type: deed, by: turn.creep.id, target: target.id });
  if (deed === 'transfer') add(board, target, energy);
  else board.worked.set(target, workOn(board, target) + energy);
  add(board, turn.creep, -energy);
  return true;
}

/** Does a deed that moves energy into the creep. What it cannot hold is spilt. */
export function gather(
  board: Board,
  turn: Turn,
  deed: Deed,
  target: Target,
  most: number,
): boolean {
  const energy = Math.min(most, energyIn(board, target));
  if (energy <= 0) return false;
  board.intents.push({ type: deed, by: turn.creep.id, target: target.id });
  add(board, target, -energy);
  add(board, turn.creep, Math.min(energy, roomIn(board, turn.creep)));
  // A load that began in a store must not go back there just because it was topped up elsewhere.
  const isTopUp =
    turn.creep.energy > 0 && !('hitsMax' in target) && !!turn.origin && 'hitsMax' in turn.origin;
  if (!isTopUp && turn.origin?.id !== target.id) turn.origin = target;
  return true;
}
