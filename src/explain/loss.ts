import type { Decision } from '../orders/decide.ts';
import { describeNumber } from '../orders/wording.ts';
import { brokenLimit } from '../run/limits.ts';
import { type Moment, timeUse } from '../run/moment.ts';
import { describeScript } from '../run/script/scripted.ts';
import { reviewAt, type Simulation } from '../run/simulation.ts';
import type { World } from '../world/state/world.ts';
import { creepComplaints, defenceComplaint, goalComplaint, spawnComplaint } from './complaints.ts';

/** A possible cause, and the share of the colony's time or energy that it took. */
type Suspect = readonly [share: number, text: string];

/** A cause that took less than this is not worth telling. */
const NOTABLE = 0.15;

/** A design that was idle for more than this share of its time did next to nothing. */
const IDLER = 0.9;

const NONE_ARRIVED = 'No energy was carried there. Select a creep to see where it goes instead.';

/** How far the goal got, and the most useful cause. */
export function causeOfLoss(run: Simulation, moment: Moment): string {
  const { defeat, tally } = moment;
  if (defeat) {
    const isOverLimit = brokenLimit(run.level, run.plan, tally) !== null;
    const weakness = isOverLimit
      ? tally.lastFallen
      : tally.damage > 0 && !run.plan.script && defenceComplaint(run, moment.world);
    return [defeat, weakness, idlerComplaint(run, moment)].filter(Boolean).join(' ');
  }
  const progress = run.goal.describeProgress(Math.max(0, tally.done), moment.world);
  const cause = run.plan.script
    ? describeScript(moment)
    : mainCause(run, moment, reviewAt(run, moment));
  return `${progress} by tick ${describeNumber(moment.world.tick)}. ${cause}`;
}

/** What held up a design that has cards, and yet did next to nothing all run. */
function idlerComplaint(run: Simulation, moment: Moment): string | undefined {
  if (run.plan.script) return undefined;
  const idlers = run.colony.behaviours.filter(({ design, orders }) => {
    const { working, walking, tired, idle } = timeUse(moment, design.name);
    return orders.length > 0 && idle > IDLER * (working + walking + tired + idle);
  });
  const complaint = creepComplaints(reviewAt(run, moment)).find((each) =>
    idlers.some(({ design }) => each.startsWith(`${design.name} `)),
  );
  // The dead do not complain. Guards and decoys are meant to stand about, but workers are not.
  const worker = idlers.find(({ orders }) =>
    orders.every(({ card }) => card.role === 'gather' || card.role === 'spend'),
  );
  return complaint ?? (worker && `${worker.design.name} stood idle nearly all the time.`);
}

export function hasCreeps({ creeps }: World): boolean {
  return creeps.some(({ owner }) => owner === 'me');
}

export function mainCause(run: Simulation, moment: Moment, decision: Decision): string {
  const { world, tally } = moment;
  const unmade = spawnComplaint(run, moment, decision);
  const unmadeSentence = unmade && `${unmade}.`;
  if (!hasCreeps(world)) {
    return [tally.lastFallen, unmadeSentence].filter(Boolean).join(' ') || 'There were no creeps.';
  }
  const missing = tally.bestEffort === 0 && goalComplaint(run);
  if (missing) return missing;
  if (run.level.goal.type === 'build' && run.goal.tiles(world).length === 0) {
    return moment.waiting.length > 0
      ? 'The plan has sites that wait for a higher controller level.'
      : 'The plan has no site left for the goal.';
  }
  const suspects = [...energySuspects(run, moment), ...timeSuspects(run, moment, decision)];
  if (tally.lastFallen) suspects.push([0.7, tally.lastFallen]);
  // A design that never came to be explains whatever the others then could not do.
  if (unmadeSentence) suspects.push([2, unmadeSentence]);
  if (run.level.goal.type === 'deliver' && tally.bestEffort === 0)
    suspects.push([0.55, NONE_ARRIVED]);
  const [share, text] = suspects.reduce((worst, each) => (each[0] > worst[0] ? each : worst));
  const kept = run.plan.designs.reduce((sum, { count }) => sum + count, 0);
  const remedy =
    run.level.offer.creeps > Math.max(1, kept)
      ? 'more of them, or better bodies'
      : 'a better body, or less walking';
  return share >= NOTABLE ? text : `The creeps kept busy: it takes ${remedy}.`;
}

function energySuspects({ level: { goal } }: Simulation, { world, tally }: Moment): Suspect[] {
  const { harvested, rotted, stockpiled, dryTicks, effort } = tally;
  const upgraded = goal.type === 'upgrade' ? 0 : tally.upgraded;
  const built = tally.built - (goal.type === 'build' ? effort : 0);
  const lying = world.piles.reduce((energy, pile) => energy + pile.energy, rotted);
  const all = Math.max(1, harvested, lying + Math.max(0, stockpiled) + upgraded + built + effort);
  const energy = (amount: number): string => `${describeNumber(amount)} energy`;
  const sources = world.sources.length > 1 ? 'The sources were' : 'The source was';
  const stockpiles = goal.type === 'deliver' ? 'piled up in other stores' : 'lay unused in stores';
  return [
    [lying / all, `${energy(lying)} was left to rot on the ground.`],
    [stockpiled / all, `${energy(stockpiled)} ${stockpiles}.`],
    [upgraded / all, `${energy(upgraded)} went to the controller.`],
    [
      built / all,
      `${energy(built)} went into ${goal.type === 'build' ? 'other ' : ''}sites and repairs.`,
    ],
    // Creeps idle while the source is dry, and the source is the deeper cause.
    [
      (1.5 * dryTicks) / Math.max(1, world.tick),
      `${sources} empty for ${describeNumber(dryTicks)} ticks.`,
    ],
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
  const where = tally.boggedTicks * 2 > allTired ? 'in swamp' : 'with too few move parts';
  return uses.flatMap(({ design, working, walking, tired, idle }): Suspect[] => {
    const life = Math.max(1, working + walking + tired + idle);
    const spent = (ticks: number): string =>
      `${design} spent ${Math.round((100 * ticks) / life)}% of its time`;
    const complaint = complaints.find((each) => each.startsWith(`${design} `));
    return [
      [idle / life, complaint ?? `${spent(idle)} idle.`],
      [tired / life, `${spent(tired)} tired, ${where}.`],
      // Some walking is part of any job.
      [walking / life / 2, `${spent(walking)} walking.`],
    ];
  });
}
