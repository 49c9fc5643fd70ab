import { rangeBetween } from '../../world/state/tile.ts';
import { type Board, type Job, type Turn, withSeat } from '../blackboard/blackboard.ts';
import { choose, isStillGood } from './choose-target.ts';
import type { Duty } from '../blackboard/colony.ts';
import { unmetCondition } from './conditions.ts';
import { fightOn, strikeInPassing } from '../fighting/fighting.ts';
import { addedTo, withLoad } from '../energy/ledger.ts';
import type { Reason } from './reason.ts';
import { findSeat } from '../traffic/seats.ts';
import { stakeClaim } from './sharing.ts';
import { checkFitness, isJob, tryToStart } from './start-card.ts';
import { paceOf, reachOf } from '../traffic/travel.ts';
import { placeToWait } from './waiting.ts';

/** How often a seated creep looks for a better seat, such as a container that has come free. */
const RESEAT_PERIOD = 32;
const NONE: readonly number[] = Object.freeze([]);

/** One creep's decision: which card it is on, and the deed that it does now. */
export function followCards(board: Board, turn: Turn): void {
  settle(board, turn);
  const { job, creep } = turn;
  if (job) {
    const { duty, target } = job;
    const { reach, range, act, role } = duty.card;
    const isInReach = rangeBetween(creep, target) <= reachOf(board, turn, target, reach ?? range);
    turn.hasWorked = isInReach && !!act?.(board, turn, target);
    if (role !== 'gather' && role !== 'spend') strikeInPassing(board, turn, duty);
  }
  const gain = addedTo(board, creep);
  if (gain === 0 || (job && isMidway(board, job, creep.energy + gain, creep.capacity))) return;
  turn.creep = withLoad(creep, creep.energy + gain);
  turn.chart = board.charts(paceOf(turn));
  // Deeds happen before moves, so a creep that this deed finishes can set off in the same tick.
  if (!job || !canCarryOn(board, turn, job)) settle(board, turn);
}

/** Most ticks of lasting work leave more of it to do, and need no second look. */
function isMidway(board: Board, job: Job, load: number, capacity: number): boolean {
  const { card } = job.duty;
  if (!card.isSeated || card.role === 'wait' || load === 0 || load === capacity) return false;
  return (card.amount?.(board, job.target, 0) ?? 1) > 0 && !card.tooSoon?.(board, job.target, 0);
}

function settle(board: Board, turn: Turn): void {
  const reasons: Reason[] = [];
  const kept = turn.duty;
  const job =
    (kept && (interrupt(board, turn, kept) ?? carryOn(board, turn, kept))) ??
    startAfresh(board, turn, reasons);
  if (turn.account && !turn.hasWorked) turn.account.job = job;
  turn.waitsBy = job ? null : placeToWait(board, turn, reasons);
  if (job && job !== turn.job) take(board, turn, job);
}

function interrupt(board: Board, turn: Turn, kept: Duty): Job | null {
  for (const duty of turn.routine?.duties ?? []) {
    if (duty === kept) break;
    const interrupts = canInterrupt(turn, duty, kept);
    if (!interrupts && !turn.account) continue;
    const result = weigh(board, turn, duty);
    if (interrupts && isJob(result)) return result;
  }
  return null;
}

function startAfresh(board: Board, turn: Turn, reasons: Reason[]): Job | null {
  release(board, turn);
  turn.duty = null;
  for (const duty of turn.routine?.duties ?? []) {
    const result = weigh(board, turn, duty);
    if (isJob(result)) return result;
    reasons.push(result);
  }
  return null;
}

function weigh(board: Board, turn: Turn, duty: Duty): Job | Reason {
  const result = tryToStart(board, turn, duty);
  const { account, hasWorked } = turn;
  if (account && !hasWorked) account.reasons[duty.index] = isJob(result) ? null : result;
  return result;
}

/** Whether a higher card may break in on the one that is kept. */
export function canInterrupt(turn: Turn, duty: Duty, kept: Duty): boolean {
  const { role } = duty.card;
  if (kept.card.role === 'wait' || role === 'fight' || role === 'flee') return true;
  return duty.when.length > 0 && !turn.patient.includes(duty.index);
}

function isFinished(board: Board, turn: Turn, duty: Duty): boolean {
  if (checkFitness(turn, duty)) return true;
  return duty.card.role === 'wait' && unmetCondition(board.world, turn.creep, duty.when) !== null;
}

function canCarryOn(board: Board, turn: Turn, job: Job): boolean {
  return !isFinished(board, turn, job.duty) && isStillGood(board, turn, job);
}

/** The same job, or the same card on another target; null when the card is finished. */
function carryOn(board: Board, turn: Turn, duty: Duty): Job | null {
  const { job } = turn;
  if (duty.card.role === 'fight') return job && fightOn(board, turn, job);
  if (job && canCarryOn(board, turn, job)) {
    const isDue = job.seat === turn.tile && board.world.tick % RESEAT_PERIOD === 0;
    return isDue
      ? withSeat(job, findSeat(board, turn, duty, job.target, job.eta) ?? job.seat)
      : job;
  }
  if (isFinished(board, turn, duty)) return null;
  release(board, turn);
  const result = choose(board, turn, duty);
  return isJob(result) ? result : null;
}

function take(board: Board, turn: Turn, job: Job): void {
  if (job.duty !== turn.duty) turn.patient = patientCards(board, turn, job.duty);
  const rival = job.seat === null ? undefined : board.seats[job.seat];
  if (rival) release(board, rival);
  assign(board, turn, job);
  if (rival && rival.index < turn.index) settle(board, rival);
}

/** Without these, `Upgrade when level is below 2` above `Harvest` would set off with every bite. */
function patientCards(board: Board, turn: Turn, started: Duty): readonly number[] {
  if (started.card.role !== 'gather') return NONE;
  let patient = NONE;
  for (const duty of turn.routine?.duties ?? []) {
    if (duty === started) break;
    if (duty.card.role !== 'spend' || duty.when.length === 0) continue;
    if (unmetCondition(board.world, turn.creep, duty.when)) continue;
    patient = Object.freeze([...patient, duty.index]);
  }
  return patient;
}

export function assign(board: Board, turn: Turn, job: Job): void {
  release(board, turn);
  turn.duty = job.duty;
  turn.job = job;
  if (job.seat !== null) board.seats[job.seat] = turn;
  if (job.duty.card.amount) stakeClaim(board, turn, job.target);
}

export function release(board: Board, turn: Turn): void {
  const seat = turn.job?.seat ?? null;
  if (seat !== null) board.seats[seat] = undefined;
  turn.job = null;
}
