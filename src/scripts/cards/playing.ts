import type { Board, Turn } from '../../orders/blackboard/blackboard.ts';
import { weighCards } from '../../orders/choosing/buildings.ts';
import { choose, isStillGood } from '../../orders/choosing/choose-target.ts';
import type { Duty } from '../../orders/blackboard/colony.ts';
import { fightOn } from '../../orders/fighting/fighting.ts';
import { canInterrupt, followCards, release } from '../../orders/choosing/choose-card.ts';
import { checkFitness, isJob, tryToStart } from '../../orders/choosing/start-card.ts';
import type { Link, Tower } from '../../world/state/things.ts';
import { type Deck, FAILS } from './deck.ts';

/** Plays a creep's turn if this is the card that it would follow, and says whether it was. */
export function playCard(board: Board, turn: Turn, deck: Deck, duty: Duty): boolean {
  dropLostCard(board, turn, deck);
  if (duty === turn.duty && duty === deck.unconfirmed && duty.when.includes(FAILS))
    dropCard(board, turn);
  const kept = turn.duty && goesOn(board, turn, turn.duty) ? turn.duty : null;
  const starts = (each: Duty): boolean =>
    (!kept || (each.index < kept.index && canInterrupt(turn, each, kept))) &&
    isJob(tryToStart(board, turn, each));
  if (duty !== kept && !starts(duty)) return false;
  // A higher card has said no already, but perhaps for the sake of a kept card that has since gone.
  if (deck.duties.slice(0, duty.index).some(starts)) return false;
  followCards(board, turn);
  return true;
}

export function playBuildingCard(
  board: Board,
  building: Tower | Link,
  deck: Deck,
  duty: Duty,
): boolean {
  const colony = { ...board.colony, routines: [deck] };
  const { job } = weighCards({ ...board, colony }, building);
  const deed = duty.card.forBuildings?.deed;
  if (job?.duty !== duty || !deed) return false;
  board.intents.push({ type: deed, by: building.id, target: job.target.id });
  return true;
}

/** A creep does not keep a card that the script no longer calls. */
export function dropLostCard(board: Board, turn: Turn, { duties }: Deck): void {
  if (turn.duty && duties[turn.duty.index] !== turn.duty) dropCard(board, turn);
}

export function dropCard(board: Board, turn: Turn): void {
  release(board, turn);
  turn.duty = null;
  turn.patient = [];
}

function goesOn(board: Board, turn: Turn, kept: Duty): boolean {
  const { job } = turn;
  const { role } = kept.card;
  if (role === 'fight') return job !== null && fightOn(board, turn, job) !== null;
  if (checkFitness(turn, kept) || (role === 'wait' && kept.when.includes(FAILS))) return false;
  return (job !== null && isStillGood(board, turn, job)) || isJob(choose(board, turn, kept));
}
