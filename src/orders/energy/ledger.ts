import { copyCreep, type Writable } from '../../world/draft/copies.ts';
import { checkDeed } from '../../world/intents/checks.ts';
import type { Deed } from '../../world/intents/intents.ts';
import type { Refusal } from '../../world/intents/refusal.ts';
import { type Creep, isStore } from '../../world/state/things.ts';
import { type Account, type Agent, agentOf, type Blackboard } from '../blackboard/blackboard.ts';
import type { Target } from '../choosing/targets.ts';

// Intents take effect in the order in which they are made, so the ledger knows what each will find.

export function withLoad(creep: Creep, energy: number): Creep {
  const loaded: Writable<Creep> = copyCreep(creep);
  loaded.energy = energy;
  return loaded;
}

export function accountOf({ accounts }: Blackboard, target: Target): Account {
  let account = accounts.get(target);
  if (!account) {
    account = { claimants: [], added: 0, worked: 0 };
    accounts.set(target, account);
  }
  return account;
}

function add(board: Blackboard, target: Target, energy: number): void {
  const agent = target.type === 'creep' && agentOf(board, target);
  if (agent) agent.gain += energy;
  else accountOf(board, target).added += energy;
}

export function workOn(board: Blackboard, target: Target): number {
  return board.accounts.get(target)?.worked ?? 0;
}

export function energyIn(board: Blackboard, target: Target): number {
  switch (target.type) {
    case 'creep':
      return target.energy + (agentOf(board, target)?.gain ?? 0);
    case 'controller':
    case 'constructionSite':
    case 'road':
    case 'constructedWall':
    case 'rampart':
    case 'flag':
    case 'tile':
      return 0;
    default:
      return target.energy + (board.accounts.get(target)?.added ?? 0);
  }
}

export function roomIn(board: Blackboard, target: Target): number {
  return target.type === 'creep' || isStore(target) ? target.capacity - energyIn(board, target) : 0;
}

/** What a creep that has yet to act can still take. */
export function roomLeft({ creep, gain }: Agent): number {
  return creep.capacity - creep.energy - gain;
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
  else accountOf(board, target).worked += energy;
  agent.gain -= energy;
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
  agent.gain += Math.min(energy, roomLeft(agent));
  const { origin, creep } = agent;
  if (origin?.id === target.id) return true;
  // A load that began in a store must not go back there just because it was topped up elsewhere.
  const isTopUp = creep.energy > 0 && !isStore(target) && !!origin && isStore(origin);
  if (!isTopUp) agent.origin = target;
  return true;
}
