import type { Agent } from '../orders/blackboard/blackboard.ts';
import type { Colony, ResolvedOrder } from '../orders/blackboard/colony.ts';
import { CARDS } from '../orders/cards.ts';
import { behaviourFor } from '../orders/choosing/buildings.ts';
import type { Objection, Reason } from '../orders/choosing/reason.ts';
import type { Decision } from '../orders/decide.ts';
import type { Action } from '../orders/order.ts';
import { describeReason, describeStatus } from '../orders/reason-wording.ts';
import { describeThing } from '../orders/wording.ts';
import type { Moment } from '../run/moment.ts';
import type { Simulation } from '../run/simulation.ts';
import { checkTower } from '../world/mechanics/combat/towers.ts';
import { findById } from '../world/state/lookup.ts';
import type { Tower } from '../world/state/things.ts';
import type { World } from '../world/state/world.ts';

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

/** The most telling complaint first, and one at most for each design. */
export function creepComplaints({ board }: Decision): string[] {
  const isSecondHand = (agent: Agent): boolean =>
    agent.creep.energy === 0 && !!agent.trace?.reasons.some((each) => isOneOf(each, SECOND_HAND));
  const agents = board.agents.toSorted((a, b) => Number(isSecondHand(a)) - Number(isSecondHand(b)));
  const complaints = new Map<string, string>();
  for (const agent of agents) {
    const name = agent.behaviour?.design.name;
    const complaint = name !== undefined && !complaints.has(name) && complaintOf(agent, name);
    if (complaint) complaints.set(name, complaint);
  }
  return [...complaints.values()];
}

function complaintOf({ behaviour, trace, creep, parts }: Agent, name: string): string | null {
  if (!behaviour || !trace) return null;
  const { orders, design } = behaviour;
  const { job, reasons } = trace;
  if (job && job.order.card.role !== 'wait') return null;
  if (orders.length === 0) return `${name} has no cards.`;
  const has = (role: ResolvedOrder['card']['role']): boolean =>
    orders.some(({ card }) => card.role === role);
  const titleOf = ({ index, action }: ResolvedOrder): string =>
    CARDS[design.orders[index]?.action ?? action].title;

  const above = orders.slice(0, job?.order.index);
  const blocked = above.find(({ index, card }) => {
    const isAtPeace =
      (card.role === 'fight' || card.role === 'flee') && isOneOf(reasons[index], ['noTarget']);
    return reasons[index] && !isAtPeace && !isOneOf(reasons[index], BEHAVIOUR);
  });
  const reason = blocked && reasons[blocked.index];
  if (reason) {
    return `${name} cannot ${titleOf(blocked).replace('Go to', 'go to its place').toLowerCase()}: ${describeReason(reason, blocked)}.`;
  }
  if (job && job.order.index < orders.length - 1) {
    return `${name} waits at ${describeThing(job.target)}, and Go to keeps it from the cards below.`;
  }
  if (creep.energy > 0 && !has('spend')) {
    const load = creep.energy >= creep.capacity ? 'is full' : 'has energy';
    return `${name} ${load} and has no card that spends energy.`;
  }
  const isWorker = creep.capacity > 0 || (parts.work > 0 && !has('fight'));
  return has('gather') || !isWorker ? null : `${name} is empty and has no card that gets energy.`;
}

/** Why the first design that is short of creeps gets none. */
export function spawnComplaint(
  { colony, level }: Simulation,
  { tally }: Moment,
  { board, spawnQueue }: Decision,
): string | null {
  const { creeps, tick } = board.world;
  for (const store of board.spawnStores) {
    if (store.type !== 'spawn' || !store.spawning || store.spawning.doneAt > tick) continue;
    const name = findById(creeps, store.spawning.creep)?.name ?? 'A creep';
    return `${name} cannot leave the spawn: there is no free tile beside it`;
  }
  for (const [index, { design }] of colony.behaviours.entries()) {
    const status = spawnQueue.spawnStatuses[index];
    switch (status?.type) {
      case 'tooCostly':
      case 'unsupplied':
        // Its price is beside the point when the level allows no more creeps.
        return tally.spawned === level.limits?.creeps
          ? `${design.name} cannot be made within the limit on creeps`
          : describeStatus(status, design).replace('it', () => design.name);
      case 'refused':
      case 'noSpawn':
        return `${design.name} cannot be made: ${describeStatus(status, design)}`;
      case 'condition':
        if (spawnQueue.spawnStatuses.every(({ type }) => type === 'condition')) {
          return `${design.name} is not made while ${describeStatus(status, design)}`;
        }
    }
  }
  return null;
}

/** The card that the goal needs, if no design has it or can follow it. */
export function goalComplaint({ colony, goal }: Simulation): string | null {
  return missingCard(colony, goal.cards) ?? missingPart(colony, goal.cards);
}

function missingPart({ behaviours }: Colony, anyOf: readonly Action[]): string | null {
  const lacks = behaviours.flatMap(({ design, orders }) =>
    orders
      .filter(({ action }) => anyOf.includes(action))
      .map(({ card: { needs, title } }) => {
        const part = !design.building && needs.find((each) => !design.body.includes(each));
        return part
          ? `${design.name} has no ${part.replace('_', ' ')} part, which ${title} needs.`
          : null;
      }),
  );
  return lacks.includes(null) ? null : (lacks[0] ?? null);
}

function missingCard({ behaviours }: Colony, anyOf: readonly Action[]): string | null {
  const orders = behaviours.flatMap((behaviour) => behaviour.orders);
  if (anyOf.length === 0 || orders.some(({ action }) => anyOf.includes(action))) return null;
  const title = anyOf.map((action) => CARDS[action].title).join(' or ');
  return `No design has ${/^[AEIOU]/.test(title) ? 'an' : 'a'} ${title} card.`;
}

/** The plainest gap in a defence that has failed. */
export function defenceComplaint({ colony, level }: Simulation, world: World): string | null {
  const towers = world.structures
    .filter((each) => each.type === 'tower')
    .filter(({ owner }) => owner === 'me');
  if (towers.length > 0) {
    const isArmed = behaviourFor(colony, 'tower')?.orders.some(({ action }) => action === 'attack');
    const isSpent = (tower: Tower): boolean =>
      checkTower(world, tower, 'attack', tower) === 'notEnoughEnergy';
    if (!isArmed) return 'The tower has no Attack card.';
    return towers.every(isSpent) ? 'The tower had run out of energy.' : null;
  }
  const weapons = level.offer.cards.filter((action) => action === 'attack' || action === 'shoot');
  return missingCard(colony, weapons);
}
