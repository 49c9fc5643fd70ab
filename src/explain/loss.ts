import type { Decision } from '../orders/decide.ts';
import { type Moment, timeUse } from '../run/moment.ts';
import { countCreeps } from '../run/plan.ts';
import { reviewAt, type Simulation } from '../run/simulation.ts';
import { describeProgress } from '../words/goals/progress.ts';
import { describeDeath } from '../words/losses/casualties.ts';
import { CAUSES } from '../words/losses/causes.ts';
import { COMPLAINTS } from '../words/losses/complaints.ts';
import { describeDefeat } from '../words/losses/defeats.ts';
import { asSentence, type Message, sentences } from '../words/message.ts';
import type { World } from '../world/state/world.ts';
import { creepComplaints, defenceComplaint, goalComplaint, spawnComplaint } from './complaints.ts';
import { scriptCause } from './script-errors.ts';

/** A possible cause, and the share of the colony's time or energy that it took. */
type Suspect = readonly [share: number, cause: Message];

/** A cause that took less than this is not worth telling. */
const NOTABLE = 0.15;

/** A design that was idle for more than this share of its time did next to nothing. */
const IDLER = 0.9;

/** How far the goal got, and the most useful cause. */
export function causeOfLoss(run: Simulation, moment: Moment): Message {
  const { defeat, tally, world } = moment;
  if (defeat) {
    return sentences(describeDefeat(defeat), weaknessOf(run, moment), idlerComplaint(run, moment));
  }
  return sentences(
    describeProgress(run.level, world, Math.max(0, tally.done), run.goal.total),
    run.plan.script ? scriptCause(moment) : mainCause(run, moment, reviewAt(run, moment)),
  );
}

/** What lay behind a defeat. */
function weaknessOf(run: Simulation, { defeat, tally, world }: Moment): Message | null {
  if (defeat?.type === 'overLimit') return tally.lastFallen && describeDeath(tally.lastFallen);
  return tally.damage > 0 && !run.plan.script ? defenceComplaint(run, world) : null;
}

/** What held up a design that has cards, and yet did next to nothing all run. */
function idlerComplaint(run: Simulation, moment: Moment): Message | undefined {
  if (run.plan.script) return undefined;
  const idlers = run.colony.behaviours.filter(({ design, orders }) => {
    const { working, walking, tired, idle } = timeUse(moment, design.name);
    return orders.length > 0 && idle > IDLER * (working + walking + tired + idle);
  });
  const [, complaint] =
    [...creepComplaints(reviewAt(run, moment))].find(([name]) =>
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

export function mainCause(run: Simulation, moment: Moment, decision: Decision): Message {
  const { world, tally } = moment;
  const unmade = spawnComplaint(run, moment, decision);
  const unmadeSentence = unmade && asSentence(unmade);
  const fallen = tally.lastFallen && describeDeath(tally.lastFallen);
  if (!hasCreeps(world))
    return fallen || unmade ? sentences(fallen, unmadeSentence) : CAUSES.noCreeps;
  const missing = tally.bestEffort === 0 && goalComplaint(run);
  if (missing) return missing;
  if (run.level.goal.type === 'build' && run.goal.tiles(world).length === 0) {
    return moment.waiting.length > 0 ? CAUSES.sitesWait : CAUSES.noSites;
  }
  const suspects = [...energySuspects(run, moment), ...timeSuspects(run, moment, decision)];
  if (fallen) suspects.push([0.7, fallen]);
  // A design that never came to be explains whatever the others then could not do.
  if (unmadeSentence) suspects.push([2, unmadeSentence]);
  if (run.level.goal.type === 'deliver' && tally.bestEffort === 0)
    suspects.push([0.55, CAUSES.noneArrived]);
  const [share, cause] = suspects.reduce((worst, each) => (each[0] > worst[0] ? each : worst));
  if (share >= NOTABLE) return cause;
  const canHaveMore = run.level.offer.creeps > Math.max(1, countCreeps(run.plan.designs));
  return canHaveMore ? CAUSES.tooFewCreeps : CAUSES.tooWeak;
}

function energySuspects({ level: { goal } }: Simulation, { world, tally }: Moment): Suspect[] {
  const { harvested, rotted, stockpiled, dryTicks, effort } = tally;
  const upgraded = goal.type === 'upgrade' ? 0 : tally.upgraded;
  const built = tally.built - (goal.type === 'build' ? effort : 0);
  const lying = world.piles.reduce((energy, pile) => energy + pile.energy, rotted);
  const all = Math.max(1, harvested, lying + Math.max(0, stockpiled) + upgraded + built + effort);
  const inStores = goal.type === 'deliver' ? CAUSES.inOtherStores : CAUSES.inStores;
  const inSites = goal.type === 'build' ? CAUSES.inOtherSites : CAUSES.inSites;
  return [
    [lying / all, CAUSES.rotted(lying)],
    [stockpiled / all, inStores(stockpiled)],
    [upgraded / all, CAUSES.inController(upgraded)],
    [built / all, inSites(built)],
    // Creeps idle while the source is dry, and the source is the deeper cause.
    [(1.5 * dryTicks) / Math.max(1, world.tick), CAUSES.dry(world.sources.length, dryTicks)],
  ];
}

function timeSuspects(
  { level, colony }: Simulation,
  moment: Moment,
  decision: Decision,
): Suspect[] {
  const { tally } = moment;
  // A guard that has nobody to fight is not wasting its time.
  const uses = colony.behaviours
    .filter(
      ({ orders }) =>
        level.goal.type === 'destroy' || orders.every(({ card }) => card.role !== 'fight'),
    )
    .map(({ design: { name } }) => ({ design: name, ...timeUse(moment, name) }));
  const complaints = creepComplaints(decision);
  const allTired = uses.reduce((ticks, { tired }) => ticks + tired, 0);
  const whyTired = tally.boggedTicks * 2 > allTired ? CAUSES.inSwamp : CAUSES.tooHeavy;
  return uses.flatMap(({ design, working, walking, tired, idle }): Suspect[] => {
    const life = Math.max(1, working + walking + tired + idle);
    const percent = (ticks: number): number => Math.round((100 * ticks) / life);
    return [
      [idle / life, complaints.get(design) ?? CAUSES.idle(design, percent(idle))],
      [tired / life, whyTired(design, percent(tired))],
      // Some walking is part of any job.
      [walking / life / 2, CAUSES.walking(design, percent(walking))],
    ];
  });
}
