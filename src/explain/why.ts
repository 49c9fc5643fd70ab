import type { Board, Turn } from '../orders/blackboard/blackboard.ts';
import { routineFor, weighCards } from '../orders/choosing/buildings.ts';
import { CARDS } from '../orders/cards.ts';
import { dropsOnTheSpot, type Routine } from '../orders/blackboard/colony.ts';
import type { Reason } from '../orders/choosing/reason.ts';
import { describeReason } from '../orders/reason-wording.ts';
import { pathOf } from '../orders/traffic/ways.ts';
import { describeThing } from '../orders/wording.ts';
import { findThing } from '../world/state/lookup.ts';
import type { Creep, Id, Link, Tower } from '../world/state/things.ts';
import { rangeBetween, type Tile } from '../world/state/tile.ts';
import { type Course, reviewAt } from '../run/simulation.ts';
import type { Moment } from '../run/moment.ts';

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
export function explainOrders(run: Course, moment: Moment, id: Id): OrdersExplanation | null {
  const thing = findThing(moment.world, id);
  if (thing?.type !== 'creep' && thing?.type !== 'tower' && thing?.type !== 'link') return null;
  const decision = reviewAt(run, moment);
  const board = thing.owner === 'me' ? decision.board : decision.theirs?.board;
  if (!board) return { design: null, current: null, doing: NO_CARDS, cards: [], path: [] };
  return thing.type === 'creep' ? explainTurn(board, thing) : explainBuilding(board, thing);
}

function explainTurn(board: Board, { id, design }: Creep): OrdersExplanation {
  const routine = board.colony.routines.find((each) => each.design.name === design);
  const turn = board.turns.find((each) => each.creep.id === id);
  if (!turn?.account) {
    const cards = titlesOf(routine).map((title) => ({
      title,
      state: 'later' as const,
      reason: null,
    }));
    return { design, current: null, doing: 'Growing in the spawn', cards, path: [] };
  }
  const { job, reasons } = turn.account;
  const current = job?.duty.index ?? null;
  const cards = explainCards(routine, current, reasons);
  return { design, current, doing: describeDoing(board, turn), cards, path: pathOf(board, turn) };
}

function explainBuilding(board: Board, building: Tower | Link): OrdersExplanation {
  const routine = routineFor(board.colony, building.type);
  const { job, reasons } = weighCards(board, building);
  const current = job?.duty.index ?? null;
  const doing = job
    ? `${job.duty.card.words.doing} ${describeThing(job.target)}`
    : describeIdling(routine);
  const cards = explainCards(routine, current, reasons);
  return { design: routine?.design.name ?? null, current, doing, cards, path: [] };
}

function titlesOf(routine: Routine | undefined): string[] {
  return (routine?.design.orders ?? []).map(({ action }) => CARDS[action].title);
}

function explainCards(
  routine: Routine | undefined,
  current: number | null,
  reasons: readonly (Reason | null)[],
): CardExplanation[] {
  const titles = titlesOf(routine);
  return titles.map((title, index): CardExplanation => {
    if (current !== null && index >= current) {
      return { title, state: index === current ? 'current' : 'later', reason: null };
    }
    const reason = reasons[index];
    const duty = routine?.duties[index];
    const waits = `it waits until ${titles[current ?? 0]} is finished`;
    return {
      title,
      state: 'skipped',
      reason: reason && duty ? describeReason(reason, duty) : waits,
    };
  });
}

function describeIdling(routine: Routine | null | undefined): string {
  return routine?.duties.length ? 'Idle: no card can start' : NO_CARDS;
}

function describeDoing(board: Board, turn: Turn): string {
  const job = turn.account?.job;
  const isOnItsWay = pathOf(board, turn).length > 0;
  if (!job) {
    if (!turn.waitsBy) return describeIdling(turn.routine);
    return `${isOnItsWay ? 'Going to wait' : 'Waiting'} by ${describeThing(turn.waitsBy)}`;
  }
  if (dropsOnTheSpot(job.duty)) return 'Dropping its energy';
  const { going, doing } = job.duty.card.words;
  const target = describeThing(job.target);
  const { role, range } = job.duty.card;
  // A fighter may have struck at something else on its way.
  const isThere =
    role === 'gather' || role === 'spend'
      ? turn.hasWorked
      : role === 'fight' && rangeBetween(turn.creep, job.target) <= range;
  if (role === 'fight' && !isThere && !isOnItsWay) return `Waiting for ${target}`;
  if (isThere || !isOnItsWay) return `${doing} ${target}`;
  if (turn.creep.fatigue > 0) return `${going} ${target}, tired`;
  return turn.next === null ? `${going} ${target}, held up` : `${going} ${target}`;
}
