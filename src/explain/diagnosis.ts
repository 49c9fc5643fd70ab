import type { Turn } from '../orders/blackboard/blackboard.ts';
import type { Decision } from '../orders/decide.ts';
import type { Condition } from '../orders/order.ts';
import { describeNumber } from '../orders/wording.ts';
import { bodyCost } from '../world/stats/body.ts';
import { REFILL_TICKS } from '../world/mechanics/energy/harvest.ts';
import { TRICKLE_LIMIT } from '../world/mechanics/life/spawn-energy.ts';
import { spawnEnergy, storedEnergy } from '../world/state/stores.ts';
import { creepComplaints, goalComplaint, spawnComplaint } from './complaints.ts';
import { type Course, reviewAt } from '../run/simulation.ts';
import { hasCreeps, mainCause } from './loss.ts';
import type { Moment } from '../run/moment.ts';

/** Ticks of stillness before a run counts as stalled. */
const STILL_TICKS = 12;
/** Ticks without progress before a busy colony does. An honest wait for a source is shorter. */
const FRUITLESS_TICKS = REFILL_TICKS + 100;

/** Ticks that a raid may take to get to the first blow. */
const RAID_TICKS = 100;

/** Whether this is the first moment at which `stallOf` could tell of a new stall. */
export function hasJustStalled({ world, tally }: Moment): boolean {
  const stillFor = world.tick - tally.stirredAt;
  if (stillFor === STILL_TICKS) return true;
  return stillFor < STILL_TICKS && world.tick - tally.advancedAt === FRUITLESS_TICKS;
}

/** Why nothing more is going to happen, or why the goal has stopped advancing; else null. */
export function stallOf(run: Course, moment: Moment): string | null {
  const { world, tally, outcome } = moment;
  const isStill = world.tick - tally.stirredAt >= STILL_TICKS;
  const isFruitless = world.tick - tally.advancedAt >= FRUITLESS_TICKS;
  if (moment.defeat || run.plan.script || run.level.goal.type === 'sandbox') return null;
  if (outcome === 'won' || (!isStill && !isFruitless)) return null;
  if (isReadyForRaid(run, world.tick)) return null;
  const decision = reviewAt(run, moment);
  if (isStill && !isSomethingDue(run, decision)) return describeStandstill(run, moment, decision);
  if (!isFruitless) return null;
  const since = tally.advancedAt === 0 ? 'yet' : `since tick ${describeNumber(tally.advancedAt)}`;
  return `The goal has not advanced ${since}. ${mainCause(run, moment, decision)}`;
}

/** Whether a raid is still to come, or has just come, and the plan has cards that wait for it. */
function isReadyForRaid({ waves, colony }: Course, tick: number): boolean {
  return (
    waves.some((wave) => wave.tick + RAID_TICKS > tick) &&
    colony.routines.some(
      ({ design, duties }) =>
        duties.some(({ card }) => card.role === 'fight') ||
        [design, ...duties].some(({ when }) => when?.some(({ test }) => test === 'foe')),
    )
  );
}

function describeStandstill(run: Course, moment: Moment, decision: Decision): string {
  const unmade = spawnComplaint(run, moment, decision);
  if (!hasCreeps(moment.world)) {
    const hasHadCreeps = moment.minds.born.some((count) => count > 0);
    const none = hasHadCreeps ? 'No creep is left' : 'There are no creeps';
    const { lastFallen } = moment.tally;
    return `${lastFallen ? `${lastFallen} ` : ''}${none}, and ${unmade ?? 'no design asks for one'}.`;
  }
  const sentences = creepComplaints(decision).slice(0, unmade ? 1 : 2);
  if (unmade) sentences.push(`${unmade}.`);
  if (decision.board.feeds.length > 0 && sentences.length < 2) {
    const miner = decision.board.turns.find(({ hasWorked }) => hasWorked)?.routine?.design.name;
    sentences.push(`${miner ?? 'A miner'} has no carry part, and nobody collects what it spills.`);
  }
  return sentences.join(' ') || (goalComplaint(run) ?? mainCause(run, moment, decision));
}

/** Whether mere waiting will set something going again. */
function isSomethingDue({ level }: Course, { board, roster }: Decision): boolean {
  const { world } = board;
  const trickle = Math.max(0, TRICKLE_LIMIT - spawnEnergy(world, 'me').available);
  const isFilling = board.feeds.some(
    ({ into }) => 'capacity' in into && into.energy < into.capacity,
  );
  const willHold = ({ test, is, value }: Condition): boolean => {
    if (is === 'below') return false;
    if (test === 'tick') return value < level.tickLimit;
    return test === 'stored' && (isFilling || storedEnergy(world) + trickle >= value);
  };
  const isSpawnDue = roster.verdicts.some((verdict, index) => {
    if (verdict.type === 'condition') return willHold(verdict.condition);
    const body = board.colony.routines[index]?.design.body ?? [];
    return (
      verdict.type === 'started' || (verdict.type === 'saving' && bodyCost(body) <= TRICKLE_LIMIT)
    );
  });
  const isCreepDue = ({ account, next, hasWorked, creep }: Turn): boolean =>
    next !== null ||
    (hasWorked && creep.capacity > 0) ||
    !!account?.reasons.some((reason) => {
      if (reason?.type === 'condition') return willHold(reason.condition);
      if (reason?.objection !== 'targetEmpty') return false;
      return reason.to.some(({ type }) => type === 'source' || (type === 'spawn' && trickle > 0));
    });
  return isSpawnDue || board.turns.some(isCreepDue);
}
