import { rangeBetween } from '../../world/state/tile.ts';
import { type Agent, type Blackboard, type Job, withSeat } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { withLoad } from '../energy/ledger.ts';
import { fightOn, strikeInPassing } from '../fighting/fighting.ts';
import { findSeat } from '../traffic/seats.ts';
import { paceOf } from '../traffic/travel.ts';
import { SPARED } from './card-rules.ts';
import { choose, isStillGood } from './choose-target.ts';
import { unmetCondition } from './conditions.ts';
import type { Reason } from './reason.ts';
import { stakeClaim } from './sharing.ts';
import { checkFitness, isJob, tryToStart } from './start-card.ts';
import { placeToWait } from './waiting.ts';

/** How often a seated creep looks for a better seat, such as a container that has come free. */
const RESEAT_PERIOD = 32;
const NONE: readonly number[] = Object.freeze([]);

/** One creep's decision: which card it is on, and the deed that it does now. */
export function followCards(board: Blackboard, agent: Agent): void {
  settle(board, agent);
  const { job, creep } = agent;
  if (job) {
    const { order, target } = job;
    const { reach, act, role } = order.card;
    const isInReach = reach === undefined ? job.eta === 0 : rangeBetween(creep, target) <= reach;
    agent.hasWorked = isInReach && !!act?.(board, agent, target);
    if (role !== 'gather' && role !== 'spend') strikeInPassing(board, agent, order);
  }
  const { gain } = agent;
  if (gain === 0 || (job && isMidway(board, job, creep.energy + gain, creep.capacity))) return;
  agent.creep = withLoad(creep, creep.energy + gain);
  agent.costMap = board.costMaps(paceOf(agent));
  // Deeds happen before moves, so a creep that this deed finishes can set off in the same tick.
  if (!job || !canCarryOn(board, agent, job)) settle(board, agent);
}

/** Most ticks of lasting work leave more of it to do, and need no second look. */
function isMidway(board: Blackboard, job: Job, load: number, capacity: number): boolean {
  const { card } = job.order;
  if (!card.isSeated || card.role === 'wait' || load === 0 || load === capacity) return false;
  return (
    (card.amount?.(board, job.target, 0, job.order) ?? 1) > 0 &&
    !card.tooSoon?.(board, job.target, 0)
  );
}

function settle(board: Blackboard, agent: Agent): void {
  const reasons: Reason[] = [];
  const kept = agent.order;
  const job =
    (kept && (interrupt(board, agent, kept) ?? carryOn(board, agent, kept))) ??
    startAfresh(board, agent, reasons);
  if (agent.trace && !agent.hasWorked) agent.trace.job = job;
  agent.waitsBy = job ? null : placeToWait(board, agent, reasons);
  if (job && job !== agent.job) take(board, agent, job);
}

function interrupt(board: Blackboard, agent: Agent, kept: ResolvedOrder): Job | null {
  for (const order of agent.behaviour?.orders ?? []) {
    if (order === kept) break;
    const interrupts = canInterrupt(agent, order, kept);
    if (!interrupts && !agent.trace) continue;
    const result = weigh(board, agent, order);
    if (interrupts && isJob(result)) return result;
  }
  return null;
}

function startAfresh(board: Blackboard, agent: Agent, reasons: Reason[]): Job | null {
  release(board, agent);
  agent.order = null;
  for (const order of agent.behaviour?.orders ?? []) {
    const result = weigh(board, agent, order);
    if (isJob(result)) return result;
    reasons.push(result);
  }
  return null;
}

function weigh(board: Blackboard, agent: Agent, order: ResolvedOrder): Job | Reason {
  const result = tryToStart(board, agent, order);
  const { trace, hasWorked } = agent;
  if (trace && !hasWorked) trace.reasons[order.index] = isJob(result) ? null : result;
  return result;
}

/** Whether a higher card may break in on the one that is kept. */
export function canInterrupt(agent: Agent, order: ResolvedOrder, kept: ResolvedOrder): boolean {
  if (kept.rules.end === 'conditionFails') return true;
  switch (order.rules.interrupt) {
    case 'never':
      return false;
    case 'always':
      return true;
    case 'afterFilling':
    case 'afterSpending':
      return !agent.patient.includes(order.index);
    case 'neverSpending':
      return kept.rules.end !== SPARED.neverSpending;
  }
}

function isFinished(board: Blackboard, agent: Agent, order: ResolvedOrder): boolean {
  if (checkFitness(agent, order)) return true;
  return (
    order.rules.end === 'conditionFails' &&
    unmetCondition(board.world, agent.creep, order.when) !== null
  );
}

function canCarryOn(board: Blackboard, agent: Agent, job: Job): boolean {
  return !isFinished(board, agent, job.order) && isStillGood(board, agent, job);
}

/** The same job, or the same card on another target; null when the card is finished. */
function carryOn(board: Blackboard, agent: Agent, order: ResolvedOrder): Job | null {
  const { job } = agent;
  if (order.rules.end === 'targetDone') return job && fightOn(board, agent, job);
  if (job && canCarryOn(board, agent, job)) {
    const isDue = job.seat === agent.tile && board.world.tick % RESEAT_PERIOD === 0;
    return isDue
      ? withSeat(job, findSeat(board, agent, order, job.target, job.eta) ?? job.seat)
      : job;
  }
  if (isFinished(board, agent, order)) return null;
  release(board, agent);
  const result = choose(board, agent, order);
  return isJob(result) ? result : null;
}

function take(board: Blackboard, agent: Agent, job: Job): void {
  if (job.order !== agent.order) agent.patient = patientCards(board, agent, job.order);
  const rival = job.seat === null ? undefined : board.seats[job.seat];
  if (rival) release(board, rival);
  assign(board, agent, job);
  if (rival && rival.index < agent.index) settle(board, rival);
}

/** The higher cards that will let a card finish, since their conditions hold as it begins. */
function patientCards(board: Blackboard, agent: Agent, started: ResolvedOrder): readonly number[] {
  let patient = NONE;
  for (const order of agent.behaviour?.orders ?? []) {
    if (order === started) break;
    if (order.when.length === 0 || SPARED[order.rules.interrupt] !== started.rules.end) continue;
    if (unmetCondition(board.world, agent.creep, order.when)) continue;
    patient = Object.freeze([...patient, order.index]);
  }
  return patient;
}

export function assign(board: Blackboard, agent: Agent, job: Job): void {
  release(board, agent);
  agent.order = job.order;
  agent.job = job;
  if (job.seat !== null) board.seats[job.seat] = agent;
  if (job.order.card.amount) stakeClaim(board, agent, job.target);
}

export function release(board: Blackboard, agent: Agent): void {
  const seat = agent.job?.seat ?? null;
  if (seat !== null) board.seats[seat] = undefined;
  agent.job = null;
}
