import type { Agent, Blackboard } from '../../orders/blackboard/blackboard.ts';
import type { Behaviour, ResolvedOrder } from '../../orders/blackboard/colony.ts';
import { weighCards } from '../../orders/choosing/buildings.ts';
import { unmetCondition } from '../../orders/choosing/conditions.ts';
import type { Objection, Reason } from '../../orders/choosing/reason.ts';
import { isJob, tryToStart } from '../../orders/choosing/start-card.ts';
import type { Action } from '../../orders/order.ts';
import { advance, reviewAt, type Simulation } from '../../run/simulation.ts';
import type { Message } from '../../words/message.ts';
import { CARD_STATUS } from '../../words/reasons/card-status.ts';
import { describeWaitingFor } from '../../words/reasons/doing.ts';
import { describeReason } from '../../words/reasons/skipped-card.ts';
import type { Intent } from '../../world/intents/intents.ts';
import { explainSkip } from './overlooked.ts';

/** By a card's place in its design: the commonest reason why it did not start. */
export type UnusedCards = ReadonlyMap<number, Message>;

/** These only say which half of its round a creep is in, so any other reason tells more. */
const USUAL: readonly Objection[] = ['creepFull', 'noEnergy', 'canSpend'];

/** A creep also strikes in passing with cards that it is not on. */
const STRIKES: Readonly<Partial<Record<Intent['type'], Action>>> = {
  attack: 'attack',
  rangedAttack: 'shoot',
  heal: 'heal',
  rangedHeal: 'heal',
  dismantle: 'dismantle',
};

/** One reason why a card did not start in one tick. Those with the same key are counted together. */
interface Miss {
  readonly key: string;
  readonly isUsual: boolean;
  readonly word: () => Message;
}

/** For each card in turn: null where it was in use. */
type Sighting = (order: ResolvedOrder) => Miss | null;

interface Count {
  readonly words: Message;
  readonly isUsual: boolean;
  times: number;
}

/**
 * The cards of a design that never start in a run. A card can start and end within one tick, so this
 * plays the run again, until every card has been seen. It yields after each tick.
 */
export function* findUnusedCards(
  run: Simulation,
  designName: string,
): Generator<void, UnusedCards> {
  const behaviour = run.colony.behaviours.find(({ design }) => design.name === designName);
  if (!behaviour) return new Map();
  const unused = new Map(behaviour.orders.map((order) => [order, new Map<string, Count>()]));
  for (let moment = run.first; !moment.isOver && unused.size > 0; moment = advance(run, moment)) {
    for (const sighting of sightings(run, reviewAt(run, moment).board, behaviour)) {
      for (const [order, counts] of unused) {
        const miss = sighting(order);
        if (!miss) unused.delete(order);
        else {
          const count = counts.get(miss.key) ?? {
            words: miss.word(),
            isUsual: miss.isUsual,
            times: 0,
          };
          count.times++;
          counts.set(miss.key, count);
        }
      }
    }
    yield;
  }
  return new Map(
    [...unused].map(([{ index }, counts]) => [index, commonest([...counts.values()])]),
  );
}

function commonest(counts: readonly Count[]): Message {
  const [first] = counts.toSorted(
    (a, b) => Number(a.isUsual) - Number(b.isUsual) || b.times - a.times,
  );
  return first?.words ?? CARD_STATUS.nobody;
}

function sightings(run: Simulation, board: Blackboard, behaviour: Behaviour): Sighting[] {
  const { building } = behaviour.design;
  if (!building) {
    return board.agents
      .filter((agent) => agent.behaviour === behaviour)
      .map((agent) => (order) => missOf(run, board, agent, order));
  }
  return board.layout
    .buildings(board.world.structures)
    .filter(({ type }) => type === building)
    .map((each): Sighting => {
      const { job, reasons } = weighCards(board, each);
      return (order) => {
        const reason = reasons[order.index];
        if (reason) return missFor(reason, () => describeReason(reason, order));
        return job && job.order !== order ? behind(job.order, order) : null;
      };
    });
}

function missOf(
  run: Simulation,
  board: Blackboard,
  agent: Agent,
  order: ResolvedOrder,
): Miss | null {
  const current = agent.trace?.job?.order;
  if (isInUse(board, agent, order)) return null;
  const result = agent.trace?.reasons[order.index] ?? tryToStart(board, agent, order);
  if (!isJob(result))
    return missFor(result, () => explainSkip(board, run.level.offer, agent, order, result));
  return behind(current ?? order, order);
}

function isInUse(board: Blackboard, agent: Agent, order: ResolvedOrder): boolean {
  const { creep, behaviour, trace, job } = agent;
  // A Go to and the Drop below it are one errand, which the upper card runs.
  const above = behaviour?.orders[order.index - 1];
  const isErrand =
    above?.action === 'drop' && behaviour?.design.orders[above.index]?.action === 'goto';
  if (
    [trace?.job, job].some(
      (each) => each && (each.order === order || (isErrand && each.order === above)),
    )
  )
    return true;
  return (
    order.card.role === 'fight' &&
    trace?.job?.order.action !== order.action &&
    !unmetCondition(board.world, creep, order.when) &&
    board.intents.some(({ by, type }) => by === creep.id && STRIKES[type] === order.action)
  );
}

function missFor(reason: Reason, word: () => Message): Miss {
  if (reason.type === 'condition')
    return { key: JSON.stringify(reason.condition), isUsual: false, word };
  return { key: reason.objection, isUsual: USUAL.includes(reason.objection), word };
}

/** For a card that could have started, had the creep not been on another. */
function behind(current: ResolvedOrder, order: ResolvedOrder): Miss {
  const word = current.index < order.index ? CARD_STATUS.cameFirst : describeWaitingFor;
  return {
    key: `behind ${current.index}`,
    isUsual: current === order,
    word: () => word(current.action),
  };
}
