import { DEED_RANGE } from '../../world/intents/checks.ts';
import { TRICKLE_LIMIT } from '../../world/mechanics/life/spawn-energy.ts';
import type { Creep } from '../../world/state/things.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import { type Agent, agentOf, type Blackboard, waitedBy } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import type { Card } from '../card.ts';
import type { Objection } from '../choosing/reason.ts';
import { candidatesFor, findCandidate, type Target } from '../choosing/targets.ts';
import { energyIn, refusalAt, roomIn, spend } from '../energy/ledger.ts';
import { endOf } from '../energy/links.ts';
import {
  depthOf,
  hasCardFor,
  isBySource,
  isDepot,
  isSpawnStore,
  isStockpile,
  storageDepth,
  storesOf,
} from '../energy/stores.ts';

/** Ticks that a full hauler waits for a use before it clears its load to fetch from elsewhere. */
const GIVE_UP_AFTER = 20;
/** Ticks. A waiting creep stays by the spawn, however far that is. */
const AWAY_FROM_SPAWN = 200;
/** Tiles. A receiver this near is worth waiting by. */
const AT_HAND = 3;

export const DELIVER: Card = {
  isForCreeps: true,
  needs: ['carry'],
  kinds: ['any', 'spawn', 'extension', 'container', 'storage', 'tower', 'link', 'creep'],
  choices: ['nearest', 'emptiest', 'fullest', 'nearFlag'],
  pins: ['spawn', 'extension', 'container', 'storage', 'tower', 'link'],
  obvious: { kind: 'any', choose: 'nearest' },
  role: 'spend',
  range: DEED_RANGE.transfer,
  isSeated: false,
  pool: (board, kind) => (kind === 'creep' ? carriersOn(board) : storesOf(board, kind)),
  check: (board, agent, target, order) => {
    if (target.type === 'creep' && target.design === agent.creep.design) return 'noTarget';
    if (target.type === 'link' && !order.pin && endOf(board, target) === 'receives')
      return 'receives';
    const refusal = refusalAt(board, agent, 'transfer', target);
    if (refusal) return refusal;
    if (roomIn(board, target) <= 0) return 'targetFull';
    return target.type === 'creep'
      ? checkReceiver(board, agent, target)
      : checkDirection(board, agent, target, order);
  },
  rank: (board, agent, target) => {
    if (isSpawnStore(target)) return 0;
    if (target.type === 'tower') return 1;
    return agent.origin?.type !== 'source' && isBySource(board, target) ? 3 : 2;
  },
  amount: (board, target, eta, { pin }) =>
    roomIn(board, target) - (pin ? 0 : trickleInto(board, target, eta)),
  objectionIfGone: 'fillsItself',
  expectedWait: (board, agent, target, { pin }) => {
    const { type } = target;
    if (target.type === 'creep') return isAtHand(board, agent, target) ? 0 : Infinity;
    if (type === 'link' && !pin && endOf(board, target) === 'receives') return Infinity;
    return type === 'spawn' ? 0 : AWAY_FROM_SPAWN;
  },
  act: (board, agent, target) => {
    const receiver = target.type === 'creep' ? agentOf(board, target) : undefined;
    const { design } = agent.creep;
    if (receiver && design !== null) {
      receiver.origin = null;
      receiver.via = Object.freeze([...new Set([...receiver.via, ...agent.via, design])]);
    }
    return spend(board, agent, 'transfer', target, roomIn(board, target));
  },
};

function carriersOn({ creeps, colony }: Blackboard): Creep[] {
  return creeps.filter(
    ({ owner, capacity, diesAt }) => owner === colony.owner && capacity > 0 && diesAt !== null,
  );
}

/** A creep waits by a receiver that stays put, but does not trail one about. */
function isAtHand(board: Blackboard, { creep }: Agent, receiver: Creep): boolean {
  const isStanding = !!agentOf(board, receiver)?.memory?.isStanding;
  return isStanding && receiver.design !== creep.design && rangeBetween(creep, receiver) <= AT_HAND;
}

/** What a spawn gains by itself in that many ticks. */
function trickleInto(board: Blackboard, target: Target, ticks: number): number {
  if (target.type !== 'spawn') return 0;
  let energy = 0;
  for (const store of board.spawnStores) energy += energyIn(board, store);
  return Math.max(0, Math.min(ticks, TRICKLE_LIMIT - energy));
}

function checkReceiver(board: Blackboard, agent: Agent, receiver: Creep): Objection | null {
  if (receiver.design !== null && agent.via.includes(receiver.design)) return 'gaveIt';
  const isOnItsWay = agent.job?.target === receiver;
  const worthwhile = isOnItsWay ? 1 : Math.min(agent.creep.energy, receiver.capacity / 2);
  if (roomIn(board, receiver) < worthwhile) return 'targetFull';
  const job = agentOf(board, receiver)?.job;
  return job?.order.card.role === 'spend' && job.eta > 0 ? 'walkingOff' : null;
}

/** Energy must not go back to where it came from, nor round in a circle. */
function checkDirection(
  board: Blackboard,
  agent: Agent,
  store: Target,
  order: ResolvedOrder,
): Objection | null {
  const { origin } = agent;
  if (!origin) return null;
  if (origin.id === store.id) return isStranded(board, agent, store) ? null : 'tookFrom';
  if (order.pin) return null;
  if (isSpawnStore(origin) && isSpawnStore(store)) {
    const isOneWay = order.kind === 'extension' && !hasCardFor(board, agent, 'take', store);
    return isOneWay ? null : 'tookFrom';
  }
  if (origin.type === 'link' && store.type === 'link') return 'upstream';
  if (!isStockpile(origin) || !isStockpile(store)) return null;
  if (depthFor(board, agent, store) > depthFor(board, agent, origin)) return null;
  if (order.kind === 'any' && isBySource(board, store)) return 'upstream';
  const isCircle =
    hasCardFor(board, agent, 'take', store) && hasCardFor(board, agent, 'deliver', origin);
  return isCircle ? 'upstream' : null;
}

/** A creep that is told to fill containers takes those away from the sources to lie beyond the storage. */
function depthFor(board: Blackboard, agent: Agent, store: Target): number {
  const depth = depthOf(board, store);
  if (store.type !== 'container' || isBySource(board, store) || isDepot(board, store)) return depth;
  const isNamed = agent.behaviour?.orders.some(
    (order) =>
      order.action === 'deliver' &&
      (order.kind === 'container' || order.pin !== null) &&
      findCandidate(board, order, agent.creep, store.id),
  );
  return isNamed ? depth + storageDepth(board) : depth;
}

/** A hauler that filled up for a need that has since gone would never fetch from its mine again. */
function isStranded(board: Blackboard, agent: Agent, store: Target): boolean {
  const hasGivenUp = agent.job?.target === store || waitedBy(agent) >= GIVE_UP_AFTER;
  if (!hasGivenUp || !isStockpile(store) || isBySource(board, store)) return false;
  if (agent.creep.energy < agent.creep.capacity || agent.memory?.origin?.id !== store.id)
    return false;
  return (agent.behaviour?.orders ?? []).some(
    (order) =>
      order.card.role === 'gather' &&
      candidatesFor(board, order, agent.creep).some(
        (other) => other !== store && energyIn(board, other) >= agent.creep.capacity,
      ),
  );
}
