import type { Decision } from '../orders/decide.ts';
import { type Moment, shareOfTime } from '../run/moment.ts';
import { reviewAt, type Simulation } from '../run/simulation.ts';
import { describeProgress } from '../words/goals/progress.ts';
import { describeDeath } from '../words/losses/casualties.ts';
import { COMPLAINTS } from '../words/losses/complaints.ts';
import { describeDefeat } from '../words/losses/defeats.ts';
import { asSentence, type Message, sentences } from '../words/message.ts';
import type { World } from '../world/state/world.ts';
import { creepComplaints, defenceComplaint, goalComplaint, spawnComplaint } from './complaints.ts';
import { scriptCause } from './script-errors.ts';

/** A design that was idle for more than this share of its time did next to nothing. */
const IDLER = 0.9;

/** A wait of fewer ticks, or by a design that is idle for less of its time, is part of any job. */
const LONG_WAIT = { ticks: 12, share: 0.4 };

/** How a run was lost, with no guess at why. `causes/` finds that out. */
export function factsOfLoss(run: Simulation, moment: Moment): Message {
  const { defeat, tally, world } = moment;
  if (defeat) {
    return sentences(describeDefeat(defeat), idlerComplaint(run, moment), weaknessOf(run, moment));
  }
  return sentences(
    describeProgress(run.level, world, Math.max(0, tally.done), run.goal.total),
    run.plan.script ? scriptCause(moment) : obstacleAt(run, moment, reviewAt(run, moment)),
  );
}

/** What else was so at a defeat. */
function weaknessOf(run: Simulation, { defeat, tally, world }: Moment): Message | null {
  if (defeat?.type === 'overLimit') return tally.lastFallen && describeDeath(tally.lastFallen);
  return tally.damage > 0 && !run.plan.script ? defenceComplaint(run, world) : null;
}

/** What held up a design that has cards, and yet did next to nothing all run. */
function idlerComplaint(run: Simulation, moment: Moment): Message | undefined {
  if (run.plan.script) return undefined;
  const idlers = run.colony.behaviours.filter(
    ({ design, orders }) => orders.length > 0 && shareOfTime(moment, design.name, 'idle') > IDLER,
  );
  const [, complaint] =
    [...creepComplaints(run, reviewAt(run, moment))].find(([name]) =>
      idlers.some(({ design }) => design.name === name),
    ) ?? [];
  // The dead do not complain. Guards and decoys are meant to stand about, but workers are not.
  const worker = idlers.find(({ orders }) =>
    orders.every(({ card }) => card.role === 'gather' || card.role === 'spend'),
  );
  return complaint ?? (worker && COMPLAINTS.stoodIdle(worker.design.name));
}

export function hasCreeps({ creeps }: World): boolean {
  return creeps.some(({ owner }) => owner === 'me');
}

/** The plainest thing that is amiss at a moment, if anything is. */
export function obstacleAt(run: Simulation, moment: Moment, decision: Decision): Message | null {
  const { world, tally } = moment;
  const fallen = tally.lastFallen && describeDeath(tally.lastFallen);
  const unmade = spawnComplaint(run, moment, decision);
  // After a killing, the price of the next creep is beside the point.
  const absent = fallen ?? (unmade && asSentence(unmade));
  if (!hasCreeps(world)) return absent ?? COMPLAINTS.noCreeps;
  const missing = tally.bestEffort === 0 && goalComplaint(run);
  if (missing) return missing;
  if (run.level.goal.type === 'build' && run.goal.tiles(world).length === 0) {
    return moment.waiting.length > 0 ? COMPLAINTS.sitesWait : COMPLAINTS.noSites;
  }
  return absent ?? lastingComplaint(run, moment, decision);
}

function lastingComplaint(run: Simulation, moment: Moment, decision: Decision): Message | null {
  const hasWaited = (design: string): boolean =>
    shareOfTime(moment, design, 'idle') >= LONG_WAIT.share &&
    decision.board.agents.some(
      ({ creep, memory }) => creep.design === design && (memory?.waited ?? 0) >= LONG_WAIT.ticks,
    );
  const [, complaint] = [...creepComplaints(run, decision)].find(([name]) => hasWaited(name)) ?? [];
  return complaint ?? null;
}
