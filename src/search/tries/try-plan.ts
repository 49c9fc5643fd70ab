import { blowsDealt } from '../../run/goals/destroy.ts';
import { shareOf } from '../../run/goals.ts';
import type { Level, Scores } from '../../run/level.ts';
import type { Moment } from '../../run/moment.ts';
import type { Plan } from '../../run/plan.ts';
import { scoreNames, scoresOf, worstScores } from '../../run/scores/scores.ts';
import { advanceUnfrozen, createSimulation, type Simulation } from '../../run/simulation.ts';
import { REFILL_TICKS } from '../../world/mechanics/energy/harvest.ts';
import { createPathCache, type PathCache } from '../../world/paths/cost-maps.ts';
import { terrainFromRows } from '../../world/state/terrain.ts';
import { CREEP_LIFE } from '../../world/stats/body.ts';
import { isAsGood } from '../front.ts';
import {
  addFootprints,
  closeFootprints,
  type FootprintCounts,
  type Footprints,
  openFootprints,
} from './footprints.ts';
import { rateLoss, rateTrials, rateUnfinished, rateWin } from './rating.ts';

/** One plan to run. It is given up once it can beat neither `ratingToBeat` nor `scoresToBeat`. */
export interface Try {
  readonly plan: Plan;
  /** The likeliest to show that the plan is no good, which spares the other two. */
  readonly firstTrial: number;
  readonly ratingToBeat: number;
  readonly scoresToBeat: readonly Scores[];
}

export interface TryResult {
  /** Null unless all three trials were run and won. */
  readonly scores: Scores | null;
  /** Lower is better: see `rating.ts`. */
  readonly rating: number;
  readonly hardestTrial: number;
  /** How much of the goal the hardest trial did, from 0 to 1, and the tick at which it ended. */
  readonly share: number;
  readonly lastTick: number;
  readonly wins: number;
  /** Over all its trials. Budgets are counted in these, since they are the same on every machine. */
  readonly ticksRun: number;
  readonly footprints: Footprints;
}

/** Runs a try, here or in a worker. */
export type RunTry = (attempt: Try) => Promise<TryResult>;

interface Ending {
  readonly moment: Moment;
  readonly scores: Scores;
  readonly rating: number;
}

/** Ticks between two looks at whether a run is worth going on with. */
const CHECK_PERIOD = 16;

/** A try that is run to its end, however badly it goes. */
export function wholeTry(plan: Plan): Try {
  return { plan, firstTrial: 0, ratingToBeat: Infinity, scoresToBeat: [] };
}

/** Work that pauses every few ticks, for a caller that shares its thread with a page. */
type Steps<Result> = Generator<void, Result>;

export function createTryRunner(level: Level): (attempt: Try) => TryResult {
  const stepsOf = createTryStepper(level);
  return (attempt) => {
    const steps = stepsOf(attempt);
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  };
}

/** The tries of one level share their distance fields, which changes no result. */
export function createTryStepper(level: Level): (attempt: Try) => Steps<TryResult> {
  const pathCache = createPathCache(terrainFromRows(level.terrain));
  return (attempt) => tryPlan(level, attempt, pathCache);
}

function* tryPlan(level: Level, attempt: Try, pathCache: PathCache): Steps<TryResult> {
  const open = (offset: number): Simulation =>
    createSimulation(
      level,
      attempt.plan,
      (attempt.firstTrial + offset) % level.trials.length,
      pathCache,
    );
  const first = open(0);
  const counts = openFootprints(first.first.world);
  let last = yield* play(first, attempt, counts);
  let hardest = { trial: first.trial, ...last };
  const endings = [last];
  while (endings.length < level.trials.length && isPromising(level, attempt, last)) {
    const simulation = open(endings.length);
    last = yield* play(simulation, attempt, counts);
    if (last.rating > hardest.rating) hardest = { trial: simulation.trial, ...last };
    endings.push(last);
  }
  const wins = endings.filter(({ moment }) => moment.outcome === 'won').length;
  return {
    scores: wins === level.trials.length ? worstScores(endings.map(({ scores }) => scores)) : null,
    rating: rateTrials(endings.map(({ rating }) => rating)),
    hardestTrial: hardest.trial,
    share: shareOf(first.goal, hardest.moment),
    lastTick: hardest.moment.world.tick,
    wins,
    ticksRun: endings.reduce((sum, { moment }) => sum + moment.world.tick, 0),
    footprints: closeFootprints(counts, first.first.world),
  };
}

function isBeaten(level: Level, { scoresToBeat }: Try, scores: Scores): boolean {
  const names = scoreNames(level);
  const isBetter = (other: Scores): boolean =>
    isAsGood(names, other, scores) && !isAsGood(names, scores, other);
  return scoresToBeat.some(isBetter);
}

function isPromising(level: Level, attempt: Try, { moment, scores, rating }: Ending): boolean {
  if (rating <= attempt.ratingToBeat) return true;
  return moment.outcome === 'won' && !isBeaten(level, attempt, scores);
}

function* play(simulation: Simulation, attempt: Try, counts: FootprintCounts): Steps<Ending> {
  const { level, plan } = simulation;
  const lastCue = lastCueOf(simulation);
  let moment = simulation.first;
  let blows = 0;
  const shares = [0];
  while (!moment.isOver) {
    const before = moment.world;
    moment = advanceUnfrozen(simulation, moment);
    addFootprints(counts, before, moment);
    if (level.foes) blows += blowsDealt(moment.world);
    if (moment.isOver || moment.world.tick % CHECK_PERIOD !== 0) continue;
    yield;
    if (moment.world.tick > lastCue && isStuck(moment)) break;
    shares.push(shareOf(simulation.goal, moment));
    // Scores only grow as a run goes on.
    const scores = { ...scoresOf(plan, moment), ticks: soonestWin(level, shares) };
    const isLate = scores.ticks > level.tickLimit;
    if (
      rateWin(level, scores) > attempt.ratingToBeat &&
      (isLate || isBeaten(level, attempt, scores))
    ) {
      return { moment, scores, rating: rateUnfinished(simulation, moment, scores) };
    }
  }
  const scores = scoresOf(plan, moment);
  const isWon = moment.outcome === 'won';
  return {
    moment,
    scores,
    rating: isWon ? rateWin(level, scores) : rateLoss(simulation, moment, blows),
  };
}

/**
 * A hopeful guess, from the goal's share at each check so far. Energy comes in steadily once a colony
 * has seen two refills, so its pace will hardly triple. A fight can turn at any moment.
 */
function soonestWin({ goal }: Level, shares: readonly number[]): number {
  const tick = (shares.length - 1) * CHECK_PERIOD;
  const isSteady = goal.type === 'deliver' || goal.type === 'upgrade' || goal.type === 'build';
  if (!isSteady || tick < 2 * REFILL_TICKS) return tick;
  const share = shares.at(-1) ?? 0;
  const lately = share - (shares.at(-1 - Math.ceil(REFILL_TICKS / CHECK_PERIOD)) ?? 0);
  return tick + (REFILL_TICKS * (1 - share)) / (3 * Math.max(lately, 0.01));
}

/** The last tick at which a raid or a condition can wake a colony that stands still. */
function lastCueOf({ waves, plan }: Simulation): number {
  const conditions = plan.designs
    .flatMap((design) => [design, ...design.orders])
    .flatMap(({ when = [] }) => when);
  const ticks = conditions.filter(({ test }) => test === 'tick').map(({ value }) => value);
  return Math.max(0, ...ticks, ...waves.map(({ tick }) => tick)) + CHECK_PERIOD;
}

/** Nothing has stirred for longer than a refill takes, or the goal has stood for two generations. */
function isStuck({ world: { tick }, tally }: Moment): boolean {
  return tick - tally.stirredAt > REFILL_TICKS + 20 || tick - tally.advancedAt > 2 * CREEP_LIFE;
}
