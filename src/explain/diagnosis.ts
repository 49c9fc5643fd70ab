import type { Agent } from '../orders/blackboard/blackboard.ts';
import type { Decision } from '../orders/decide.ts';
import type { Condition } from '../orders/order.ts';
import type { Moment } from '../run/moment.ts';
import { reviewAt, type Simulation } from '../run/simulation.ts';
import { describeDeath } from '../words/losses/casualties.ts';
import { COMPLAINTS } from '../words/losses/complaints.ts';
import { STALLS } from '../words/losses/stalls.ts';
import { asSentence, type Message, sentences } from '../words/message.ts';
import { REFILL_TICKS } from '../world/mechanics/energy/harvest.ts';
import { TRICKLE_LIMIT } from '../world/mechanics/life/spawn-energy.ts';
import { spawnEnergy, storedEnergy } from '../world/state/stores.ts';
import { bodyCost } from '../world/stats/body.ts';
import { creepComplaints, goalComplaint, spawnComplaint } from './complaints.ts';
import { hasCreeps, obstacleAt } from './loss.ts';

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
export function stallOf(run: Simulation, moment: Moment): Message | null {
  const { world, tally, outcome } = moment;
  const isStill = world.tick - tally.stirredAt >= STILL_TICKS;
  const isFruitless = world.tick - tally.advancedAt >= FRUITLESS_TICKS;
  if (moment.defeat || run.plan.script || run.level.goal.type === 'sandbox') return null;
  if (outcome === 'won' || (!isStill && !isFruitless)) return null;
  if (isReadyForRaid(run, world.tick)) return null;
  const decision = reviewAt(run, moment);
  if (isStill && !isSomethingDue(run, decision)) return factsOfStandstill(run, moment, decision);
  if (!isFruitless) return null;
  const { advancedAt } = tally;
  const since = advancedAt === 0 ? STALLS.neverAdvanced : STALLS.notAdvancedSince(advancedAt);
  return sentences(since, obstacleAt(run, moment, decision));
}

/** Whether a raid is still to come, or has just come, and the plan has cards that wait for it. */
function isReadyForRaid({ waves, colony }: Simulation, tick: number): boolean {
  return (
    waves.some((wave) => wave.tick + RAID_TICKS > tick) &&
    colony.behaviours.some(
      ({ design, orders }) =>
        orders.some(({ card }) => card.role === 'fight') ||
        [design, ...orders].some(({ when }) => when?.some(({ test }) => test === 'foe')),
    )
  );
}

function factsOfStandstill(run: Simulation, moment: Moment, decision: Decision): Message {
  const unmade = spawnComplaint(run, moment, decision);
  if (!hasCreeps(moment.world)) {
    const { lastFallen } = moment.tally;
    if (lastFallen) return sentences(describeDeath(lastFallen), STALLS.noneLeft);
    const hasHadCreeps = moment.aiState.born.some((count) => count > 0);
    const noCreeps = hasHadCreeps ? STALLS.noCreepLeft : STALLS.noCreepYet;
    return noCreeps(unmade ?? STALLS.noneWanted);
  }
  const causes = [...creepComplaints(run, decision).values()].slice(0, unmade ? 1 : 2);
  if (unmade) causes.push(asSentence(unmade));
  if (decision.board.feeds.length > 0 && causes.length < 2) {
    const miner = decision.board.agents.find(({ hasWorked }) => hasWorked);
    causes.push(COMPLAINTS.spills(miner?.behaviour?.design.name));
  }
  if (causes.length > 0) return sentences(...causes);
  return goalComplaint(run) ?? obstacleAt(run, moment, decision) ?? STALLS.still;
}

/** Whether mere waiting will set something going again. */
function isSomethingDue({ level }: Simulation, { board, spawnQueue }: Decision): boolean {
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
  const isSpawnDue = spawnQueue.spawnStatuses.some((status, index) => {
    if (status.type === 'condition') return willHold(status.condition);
    const body = board.colony.behaviours[index]?.design.body ?? [];
    return (
      status.type === 'started' || (status.type === 'saving' && bodyCost(body) <= TRICKLE_LIMIT)
    );
  });
  const isCreepDue = ({ trace, next, hasWorked, creep }: Agent): boolean =>
    next !== null ||
    (hasWorked && creep.capacity > 0) ||
    !!trace?.reasons.some((reason) => {
      if (reason?.type === 'condition') return willHold(reason.condition);
      if (reason?.objection !== 'targetEmpty') return false;
      return reason.to.some(({ type }) => type === 'source' || (type === 'spawn' && trickle > 0));
    });
  return isSpawnDue || board.agents.some(isCreepDue);
}
