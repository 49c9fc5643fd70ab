import type { Agent, Blackboard } from '../orders/blackboard/blackboard.ts';
import type { Colony, ResolvedOrder } from '../orders/blackboard/colony.ts';
import { behaviourFor } from '../orders/choosing/buildings.ts';
import type { Objection, Reason } from '../orders/choosing/reason.ts';
import type { Decision } from '../orders/decide.ts';
import type { Action } from '../orders/order.ts';
import type { Offer } from '../run/level.ts';
import type { Moment } from '../run/moment.ts';
import type { Simulation } from '../run/simulation.ts';
import { COMPLAINTS } from '../words/losses/complaints.ts';
import type { Message } from '../words/message.ts';
import { describeUnmade, UNMADE } from '../words/reasons/spawning.ts';
import { checkTower } from '../world/mechanics/combat/towers.ts';
import { findById } from '../world/state/lookup.ts';
import type { Tower } from '../world/state/things.ts';
import type { World } from '../world/state/world.ts';
import { explainSkip } from './cards/overlooked.ts';

// What is wrong in one decision, a sentence at a time, for a player who is new to the game.

/** These only say which half of its round a creep is in. */
const BEHAVIOUR: readonly Objection[] = [
  'creepFull',
  'noEnergy',
  'canSpend',
  'waitsToGive',
  'safe',
  'sheltered',
  'unhurt',
];
/** These blame other creeps, whose own complaints are nearer the cause. */
const SECOND_HAND: readonly Objection[] = ['crowded', 'claimed', 'targetEmpty', 'noTarget'];

function isOneOf(reason: Reason | null | undefined, objections: readonly Objection[]): boolean {
  return reason?.type === 'objection' && objections.includes(reason.objection);
}

/** One at most for each design, by its name. The most telling comes first. */
export function creepComplaints(
  { level }: Simulation,
  { board }: Decision,
): ReadonlyMap<string, Message> {
  const isSecondHand = (agent: Agent): boolean =>
    agent.creep.energy === 0 && !!agent.trace?.reasons.some((each) => isOneOf(each, SECOND_HAND));
  const agents = board.agents.toSorted((a, b) => Number(isSecondHand(a)) - Number(isSecondHand(b)));
  const complaints = new Map<string, Message>();
  for (const agent of agents) {
    const name = agent.behaviour?.design.name;
    const complaint =
      name !== undefined && !complaints.has(name) && complaintOf(board, level.offer, agent, name);
    if (complaint) complaints.set(name, complaint);
  }
  return complaints;
}

function complaintOf(board: Blackboard, offer: Offer, agent: Agent, name: string): Message | null {
  const { behaviour, trace, creep, parts } = agent;
  if (!behaviour || !trace) return null;
  const { orders, design } = behaviour;
  const { job, reasons } = trace;
  if (job && job.order.card.role !== 'wait') return null;
  if (orders.length === 0) return COMPLAINTS.noCards(name);
  const has = (role: ResolvedOrder['card']['role']): boolean =>
    orders.some(({ card }) => card.role === role);

  const above = orders.slice(0, job?.order.index);
  const blocked = above.find(({ index, card }) => {
    const isAtPeace =
      (card.role === 'fight' || card.role === 'flee') && isOneOf(reasons[index], ['noTarget']);
    return reasons[index] && !isAtPeace && !isOneOf(reasons[index], BEHAVIOUR);
  });
  const reason = blocked && reasons[blocked.index];
  if (reason) {
    const { action } = design.orders[blocked.index] ?? blocked;
    return COMPLAINTS.cannot(name, action, explainSkip(board, offer, agent, blocked, reason));
  }
  if (job && job.order.index < orders.length - 1) return COMPLAINTS.heldByGoTo(name, job.target);
  if (creep.energy > 0 && !has('spend')) {
    const isFull = creep.energy >= creep.capacity;
    return isFull ? COMPLAINTS.fullWithNoUse(name) : COMPLAINTS.loadedWithNoUse(name);
  }
  const isWorker = creep.capacity > 0 || (parts.work > 0 && !has('fight'));
  return has('gather') || !isWorker ? null : COMPLAINTS.emptyWithNoSupply(name);
}

/** Why the first design that is short of creeps gets none, as a clause. */
export function spawnComplaint(
  { colony, level }: Simulation,
  { tally }: Moment,
  { board, spawnQueue }: Decision,
): Message | null {
  const { creeps, tick } = board.world;
  for (const store of board.spawnStores) {
    if (store.type !== 'spawn' || !store.spawning || store.spawning.doneAt > tick) continue;
    return UNMADE.shutIn(findById(creeps, store.spawning.creep)?.name);
  }
  for (const [index, { design }] of colony.behaviours.entries()) {
    const status = spawnQueue.spawnStatuses[index];
    switch (status?.type) {
      case 'tooCostly':
      case 'unsupplied':
        // Its price is beside the point when the level allows no more creeps.
        return tally.spawned === level.limits?.creeps
          ? UNMADE.overLimit(design.name)
          : describeUnmade(status, design);
      case 'refused':
      case 'noSpawn':
        return describeUnmade(status, design);
      case 'condition':
        if (spawnQueue.spawnStatuses.every(({ type }) => type === 'condition')) {
          return describeUnmade(status, design);
        }
    }
  }
  return null;
}

/** The card that the goal needs, if no design has it or can follow it. */
export function goalComplaint({ colony, goal }: Simulation): Message | null {
  return missingCard(colony, goal.cards) ?? missingPart(colony, goal.cards);
}

function missingPart({ behaviours }: Colony, anyOf: readonly Action[]): Message | null {
  const lacks = behaviours.flatMap(({ design, orders }) =>
    orders
      .filter(({ action }) => anyOf.includes(action))
      .map(({ action, card }) => {
        const part = !design.building && card.needs.find((each) => !design.body.includes(each));
        return part ? COMPLAINTS.missingPart(design.name, part, action) : null;
      }),
  );
  return lacks.includes(null) ? null : (lacks[0] ?? null);
}

function missingCard({ behaviours }: Colony, anyOf: readonly Action[]): Message | null {
  const orders = behaviours.flatMap((behaviour) => behaviour.orders);
  const [first, ...others] = anyOf;
  if (!first || orders.some(({ action }) => anyOf.includes(action))) return null;
  return COMPLAINTS.missingCard(first, others);
}

/** The plainest gap in a defence that has failed. */
export function defenceComplaint({ colony, level }: Simulation, world: World): Message | null {
  const towers = world.structures
    .filter((each) => each.type === 'tower')
    .filter(({ owner }) => owner === 'me');
  if (towers.length > 0) {
    const isArmed = behaviourFor(colony, 'tower')?.orders.some(({ action }) => action === 'attack');
    const isSpent = (tower: Tower): boolean =>
      checkTower(world, tower, 'attack', tower) === 'notEnoughEnergy';
    if (!isArmed) return COMPLAINTS.towerUnarmed;
    return towers.every(isSpent) ? COMPLAINTS.towerSpent : null;
  }
  const weapons = level.offer.cards.filter((action) => action === 'attack' || action === 'shoot');
  return missingCard(colony, weapons);
}
