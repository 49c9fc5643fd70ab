import type { Agent, Blackboard } from '../orders/blackboard/blackboard.ts';
import { type Behaviour, dropsOnTheSpot, type ResolvedOrder } from '../orders/blackboard/colony.ts';
import { behaviourFor, weighCards } from '../orders/choosing/buildings.ts';
import type { Reason } from '../orders/choosing/reason.ts';
import { pathOf } from '../orders/traffic/ways.ts';
import type { Offer } from '../run/level.ts';
import type { Moment } from '../run/moment.ts';
import { reviewAt, type Simulation } from '../run/simulation.ts';
import { CARD_WORDS } from '../words/cards/cards.ts';
import type { Message } from '../words/message.ts';
import { DOING, describeWaitingFor } from '../words/reasons/doing.ts';
import { describeReason } from '../words/reasons/skipped-card.ts';
import { findThing } from '../world/state/lookup.ts';
import type { Creep, Id, Link, Tower } from '../world/state/things.ts';
import { rangeBetween, type Tile } from '../world/state/tile.ts';
import { explainSkip } from './cards/overlooked.ts';

// An explanation makes the moment's decision again, and reads what its checks said.

interface CardExplanation {
  readonly title: Message;
  readonly state: 'skipped' | 'current' | 'later';
  readonly reason: Message | null;
}

interface OrdersExplanation {
  readonly design: string | null;
  readonly current: number | null;
  readonly doing: Message;
  readonly cards: readonly CardExplanation[];
  readonly path: readonly Tile[];
}

/** For a creep, a tower or a link, of either side. */
export function explainOrders(run: Simulation, moment: Moment, id: Id): OrdersExplanation | null {
  const thing = findThing(moment.world, id);
  if (thing?.type !== 'creep' && thing?.type !== 'tower' && thing?.type !== 'link') return null;
  const decision = reviewAt(run, moment);
  const board = thing.owner === 'me' ? decision.board : decision.theirs?.board;
  if (!board) return { design: null, current: null, doing: DOING.noCards, cards: [], path: [] };
  return thing.type === 'creep'
    ? explainAgent(board, run.level.offer, thing)
    : explainBuilding(board, thing);
}

function explainAgent(board: Blackboard, offer: Offer, { id, design }: Creep): OrdersExplanation {
  const behaviour = board.colony.behaviours.find((each) => each.design.name === design);
  const agent = board.agents.find((each) => each.creep.id === id);
  if (!agent?.trace) {
    const cards = (behaviour?.design.orders ?? []).map(
      ({ action }): CardExplanation => ({
        title: CARD_WORDS[action].title,
        state: 'later',
        reason: null,
      }),
    );
    return { design, current: null, doing: DOING.growing, cards, path: [] };
  }
  const { job, reasons } = agent.trace;
  const current = job?.order.index ?? null;
  const cards = explainCards(behaviour, current, reasons, (reason, order) =>
    explainSkip(board, offer, agent, order, reason),
  );
  return { design, current, doing: doingOf(board, agent), cards, path: pathOf(board, agent) };
}

function explainBuilding(board: Blackboard, building: Tower | Link): OrdersExplanation {
  const behaviour = behaviourFor(board.colony, building.type);
  const { job, reasons } = weighCards(board, building);
  const current = job?.order.index ?? null;
  const doing = job ? DOING.working(job.order.action, job.target) : idlingOf(behaviour);
  const cards = explainCards(behaviour, current, reasons, describeReason);
  return { design: behaviour?.design.name ?? null, current, doing, cards, path: [] };
}

function explainCards(
  behaviour: Behaviour | undefined,
  current: number | null,
  reasons: readonly (Reason | null)[],
  word: (reason: Reason, order: ResolvedOrder) => Message,
): CardExplanation[] {
  const written = behaviour?.design.orders ?? [];
  return written.map(({ action }, index): CardExplanation => {
    const { title } = CARD_WORDS[action];
    if (current !== null && index >= current) {
      return { title, state: index === current ? 'current' : 'later', reason: null };
    }
    const reason = reasons[index];
    const order = behaviour?.orders[index];
    const currentAction = written[current ?? 0]?.action ?? action;
    return {
      title,
      state: 'skipped',
      reason: reason && order ? word(reason, order) : describeWaitingFor(currentAction),
    };
  });
}

function idlingOf(behaviour: Behaviour | null | undefined): Message {
  return behaviour?.orders.length ? DOING.idle : DOING.noCards;
}

function doingOf(board: Blackboard, agent: Agent): Message {
  const job = agent.trace?.job;
  const isOnItsWay = pathOf(board, agent).length > 0;
  if (!job) {
    if (!agent.waitsBy) return idlingOf(agent.behaviour);
    return isOnItsWay ? DOING.goingToWait(agent.waitsBy) : DOING.waitingBy(agent.waitsBy);
  }
  if (dropsOnTheSpot(job.order)) return DOING.dropping;
  const { order, target } = job;
  const { role, range } = order.card;
  // A fighter may have struck at something else on its way.
  const isThere =
    role === 'gather' || role === 'spend'
      ? agent.hasWorked
      : role === 'fight' && rangeBetween(agent.creep, target) <= range;
  if (role === 'fight' && !isThere && !isOnItsWay) return DOING.waitingFor(target);
  if (isThere || !isOnItsWay) return DOING.working(order.action, target);
  const going = DOING.going(order.action, target);
  if (agent.creep.fatigue > 0) return DOING.tired(going);
  return agent.next === null ? DOING.heldUp(going) : going;
}
