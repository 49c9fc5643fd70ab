import type { Agent, Blackboard } from '../../orders/blackboard/blackboard.ts';
import type { ResolvedOrder } from '../../orders/blackboard/colony.ts';
import { weighCards } from '../../orders/choosing/buildings.ts';
import { canInterrupt, followCards, release } from '../../orders/choosing/choose-card.ts';
import { choose, isStillGood } from '../../orders/choosing/choose-target.ts';
import { checkFitness, isJob, tryToStart } from '../../orders/choosing/start-card.ts';
import { fightOn } from '../../orders/fighting/fighting.ts';
import type { Link, Tower } from '../../world/state/things.ts';
import { type Deck, FAILS } from './deck.ts';

/** Plays a creep's turn if this is the card that it would follow, and says whether it was. */
export function playCard(
  board: Blackboard,
  agent: Agent,
  deck: Deck,
  order: ResolvedOrder,
): boolean {
  dropLostCard(board, agent, deck);
  if (order === agent.order && order === deck.unconfirmed && order.when.includes(FAILS))
    dropCard(board, agent);
  const kept = agent.order && goesOn(board, agent, agent.order) ? agent.order : null;
  const starts = (each: ResolvedOrder): boolean =>
    (!kept || (each.index < kept.index && canInterrupt(agent, each, kept))) &&
    isJob(tryToStart(board, agent, each));
  if (order !== kept && !starts(order)) return false;
  // A higher card has said no already, but perhaps for the sake of a kept card that has since gone.
  if (deck.orders.slice(0, order.index).some(starts)) return false;
  followCards(board, agent);
  return true;
}

export function playBuildingCard(
  board: Blackboard,
  building: Tower | Link,
  deck: Deck,
  order: ResolvedOrder,
): boolean {
  const colony = { ...board.colony, behaviours: [deck] };
  const { job } = weighCards({ ...board, colony }, building);
  const deed = order.card.forBuildings?.deed;
  if (job?.order !== order || !deed) return false;
  board.intents.push({ type: deed, by: building.id, target: job.target.id });
  return true;
}

/** A creep does not keep a card that the script no longer calls. */
export function dropLostCard(board: Blackboard, agent: Agent, { orders }: Deck): void {
  if (agent.order && orders[agent.order.index] !== agent.order) dropCard(board, agent);
}

export function dropCard(board: Blackboard, agent: Agent): void {
  release(board, agent);
  agent.order = null;
  agent.patient = [];
}

function goesOn(board: Blackboard, agent: Agent, kept: ResolvedOrder): boolean {
  const { job } = agent;
  const { role } = kept.card;
  if (role === 'fight') return job !== null && fightOn(board, agent, job) !== null;
  if (checkFitness(agent, kept) || (role === 'wait' && kept.when.includes(FAILS))) return false;
  return (job !== null && isStillGood(board, agent, job)) || isJob(choose(board, agent, kept));
}
