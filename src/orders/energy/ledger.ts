import { copyCreep, type Writable } from '../../world/draft/copies.ts';
import { checkDeed } from '../../world/intents/checks.ts';
import type { Deed } from '../../world/intents/intents.ts';
import type { Refusal } from '../../world/intents/refusal.ts';
import type { Creep } from '../../world/state/things.ts';
import type { Agent, Blackboard } from '../blackboard/blackboard.ts';
import type { Target } from '../choosing/targets.ts';

// Intents take effect in the order in which they are made, so the ledger knows what each will find.

export function withLoad(creep: Creep, energy: number): Creep {
  const loaded: Writable<Creep> = copyCreep(creep);
  loaded.energy = energy;
  return Object.freeze(loaded);
}

export function addedTo(board: Blackboard, target: Target): number {
  return board.added.get(target) ?? 0;
}

export function add(board: Blackboard, target: Target, energy: number): void {
  board.added.set(target, addedTo(board, target) + energy);
}

export function workOn(board: Blackboard, target: Target): number {
  return board.worked.get(target) ?? 0;
}

export function energyIn(board: Blackboard, target: Target): number {
  return 'energy' in target ? target.energy + addedTo(board, target) : 0;
}

export function roomIn(board: Blackboard, target: Target): number {
  return 'capacity' in target ? target.capacity - energyIn(board, target) : 0;
}

/** What miners spill into a container or pile each tick. */
export function inflowTo(board: Blackboard, target: Target): number {
  for (const feed of board.feeds) if (feed.into === target) return feed.rate;
  return 0;
}

/** What the rules would say once the creep is there. */
export function refusalAt(
  board: Blackboard,
  agent: Agent,
  deed: Deed,
  target: Target,
): Refusal | null {
  if (target.type === 'tile') return 'wrongTarget';
  return checkDeed(board.world, agent.creep, deed, target, target);
}

/** Does a deed that moves energy out of the creep, as far as its load goes. */
export function spend(
  board: Blackboard,
  agent: Agent,
  deed: Deed,
  target: Target,
  most: number,
): boolean {
  const energy = Math.min(most, agent.creep.energy);
  if (energy <= 0) return false;
  board.intents.push({ type: deed, by: agent.creep.id, target: target.id });
  if (deed === 'transfer') add(board, target, energy);
  else board.worked.set(target, workOn(board, target) + energy);
  add(board, agent.creep, -energy);
  return true;
}

/** Does a deed that moves energy into the creep. What it cannot hold is spilt. */
export function gather(
  board: Blackboard,
  agent: Agent,
  deed: Deed,
  target: Target,
  most: number,
): boolean {
  const energy = Math.min(most, energyIn(board, target));
  if (energy <= 0) return false;
  board.intents.push({ type: deed, by: agent.creep.id, target: target.id });
  add(board, target, -energy);
  add(board, agent.creep, Math.min(energy, roomIn(board, agent.creep)));
  // A load that began in a store must not go back there just because it was topped up elsewhere.
  const isTopUp =
    agent.creep.energy > 0 && !('hitsMax' in target) && !!agent.origin && 'hitsMax' in agent.origin;
  if (!isTopUp && agent.origin?.id !== target.id) agent.origin = target;
  return true;
}
