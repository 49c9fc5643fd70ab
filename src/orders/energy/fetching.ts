import type { Deed } from '../../world/intents/intents.ts';
import { blocks } from '../../world/state/footing.ts';
import { type Agent, type Blackboard, structureOn } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import type { Objection } from '../choosing/reason.ts';
import type { Target } from '../choosing/targets.ts';
import { energyIn, gather, inflowTo, refusalAt, roomLeft } from './ledger.ts';
import { isOwnDrop } from './stores.ts';

// What Take and Pick up share. A place that a miner spills into is never out of energy, so a hauler
// stays there until it is full.

function deedFor({ type }: Target): Deed {
  return type === 'energy' ? 'pickup' : 'withdraw';
}

export function checkFetch(
  board: Blackboard,
  agent: Agent,
  target: Target,
  { pin, flag }: ResolvedOrder,
): Objection | null {
  const refusal = refusalAt(board, agent, deedFor(target), target);
  if (refusal && refusal !== 'targetEmpty') return refusal;
  if (isGuarded(board, target)) return 'underRampart';
  const isEmpty = refusal !== null || energyIn(board, target) <= 0;
  if (isEmpty && inflowTo(board, target) === 0) return 'targetEmpty';
  const isNamed = pin !== null || flag !== null;
  return !isNamed && isOwnDrop(board, agent, target) ? 'ownDrop' : null;
}

/** The rules let a creep try for a container or remains under the other side's rampart, in vain. */
function isGuarded(board: Blackboard, target: Target): boolean {
  const { colony } = board;
  const hasRival = colony.owner === 'foe' || colony.foeBuilt.length > 0;
  const rampart = hasRival && target.type !== 'energy' && structureOn(board, 'rampart', target);
  return !!rampart && blocks(rampart, colony.owner);
}

export function energyOnArrival(board: Blackboard, target: Target, eta: number): number {
  return energyIn(board, target) + inflowTo(board, target) * Math.max(1, eta);
}

/** Ticks until a miner has spilt enough to fill the creep. */
export function timeToFill(board: Blackboard, { creep }: Agent, target: Target): number {
  const inflow = inflowTo(board, target);
  return inflow === 0 ? 0 : (creep.capacity - creep.energy - energyIn(board, target)) / inflow;
}

export function fetchFrom(board: Blackboard, agent: Agent, target: Target): boolean {
  const room = roomLeft(agent);
  return gather(board, agent, deedFor(target), target, room) || inflowTo(board, target) > 0;
}
