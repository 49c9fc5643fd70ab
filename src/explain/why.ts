import type { Agent, Blackboard } from '../orders/blackboard/blackboard.ts';
import { type Behaviour, dropsOnTheSpot } from '../orders/blackboard/colony.ts';
import { CARDS } from '../orders/cards.ts';
import { behaviourFor, weighCards } from '../orders/choosing/buildings.ts';
import type { Reason } from '../orders/choosing/reason.ts';
import { describeReason } from '../orders/reason-wording.ts';
import { pathOf } from '../orders/traffic/ways.ts';
import { describeThing } from '../orders/wording.ts';
import type { Moment } from '../run/moment.ts';
import { reviewAt, type Simulation } from '../run/simulation.ts';
import { findThing } from '../world/state/lookup.ts';
import type { Creep, Id, Link, Tower } from '../world/state/things.ts';
import { rangeBetween, type Tile } from '../world/state/tile.ts';

// An explanation makes the moment's decision again, and reads what its checks said.

interface CardExplanation {
  readonly title: string;
  readonly state: 'skipped' | 'current' | 'later';
  readonly reason: string | null;
}

interface OrdersExplanation {
  readonly design: string | null;
  readonly current: number | null;
  readonly doing: string;
  readonly cards: readonly CardExplanation[];
  readonly path: readonly Tile[];
}

const NO_CARDS = 'Idle: it has no cards';

/** For a creep, a tower or a link, of either side. */
export function explainOrders(run: Simulation, moment: Moment, id: Id): OrdersExplanation | null {
  const thing = findThing(moment.world, id);
  if (thing?.type !== 'creep' && thing?.type !== 'tower' && thing?.type !== 'link') return null;
  const decision = reviewAt(run, moment);
  const board = thing.owner === 'me' ? decision.board : decision.theirs?.board;
  if (!board) return { design: null, current: null, doing: NO_CARDS, cards: [], path: [] };
  return thing.type === 'creep' ? explainAgent(board, thing) : explainBuilding(board, thing);
}

function explainAgent(board: Blackboard, { id, design }: Creep): OrdersExplanation {
  const behaviour = board.colony.behaviours.find((each) => each.design.name === design);
  const agent = board.agents.find((each) => each.creep.id === id);
  if (!agent?.trace) {
    const cards = titlesOf(behaviour).map((title) => ({
      title,
      state: 'later' as const,
      reason: null,
    }));
    return { design, current: null, doing: 'Growing in the spawn', cards, path: [] };
  }
  const { job, reasons } = agent.trace;
  const current = job?.order.index ?? null;
  const cards = explainCards(behaviour, current, reasons);
  return { design, current, doing: describeDoing(board, agent), cards, path: pathOf(board, agent) };
}

function explainBuilding(board: Blackboard, building: Tower | Link): OrdersExplanation {
  const behaviour = behaviourFor(board.colony, building.type);
  const { job, reasons } = weighCards(board, building);
  const current = job?.order.index ?? null;
  const doing = job
    ? `${job.order.card.words.doing} ${describeThing(job.target)}`
    : describeIdling(behaviour);
  const cards = explainCards(behaviour, current, reasons);
  return { design: behaviour?.design.name ?? null, current, doing, cards, path: [] };
}

function titlesOf(behaviour: Behaviour | undefined): string[] {
  return (behaviour?.design.orders ?? []).map(({ action }) => CARDS[action].title);
}

function explainCards(
  behaviour: Behaviour | undefined,
  current: number | null,
  reasons: readonly (Reason | null)[],
): CardExplanation[] {
  const titles = titlesOf(behaviour);
  return titles.map((title, index): CardExplanation => {
    if (current !== null && index >= current) {
      return { title, state: index === current ? 'current' : 'later', reason: null };
    }
    const reason = reasons[index];
    const order = behaviour?.orders[index];
    const waits = `it waits until ${titles[current ?? 0]} is finished`;
    return {
      title,
      state: 'skipped',
      reason: reason && order ? describeReason(reason, order) : waits,
    };
  });
}

function describeIdling(behaviour: Behaviour | null | undefined): string {
  return behaviour?.orders.length ? 'Idle: no card can start' : NO_CARDS;
}

function describeDoing(board: Blackboard, agent: Agent): string {
  const job = agent.trace?.job;
  const isOnItsWay = pathOf(board, agent).length > 0;
  if (!job) {
    if (!agent.waitsBy) return describeIdling(agent.behaviour);
    return `${isOnItsWay ? 'Going to wait' : 'Waiting'} by ${describeThing(agent.waitsBy)}`;
  }
  if (dropsOnTheSpot(job.order)) return 'Dropping its energy';
  const { going, doing } = job.order.card.words;
  const target = describeThing(job.target);
  const { role, range } = job.order.card;
  // A fighter may have struck at something else on its way.
  const isThere =
    role === 'gather' || role === 'spend'
      ? agent.hasWorked
      : role === 'fight' && rangeBetween(agent.creep, job.target) <= range;
  if (role === 'fight' && !isThere && !isOnItsWay) return `Waiting for ${target}`;
  if (isThere || !isOnItsWay) return `${doing} ${target}`;
  if (agent.creep.fatigue > 0) return `${going} ${target}, tired`;
  return agent.next === null ? `${going} ${target}, held up` : `${going} ${target}`;
}
