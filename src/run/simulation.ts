import type { Colony } from '../orders/blackboard/colony.ts';
import { createSpareBoards } from '../orders/blackboard/spare-boards.ts';
import { type Decision, decide, type Sides } from '../orders/decide.ts';
import type { SpawnStatus } from '../orders/spawning/spawning.ts';
import type { ScriptOutput } from '../scripts/output.ts';
import { createPathCache, type PathCache } from '../world/paths/cost-maps.ts';
import type { World } from '../world/state/world.ts';
import { step, stepUnfrozen } from '../world/step.ts';
import { endingOf } from './ending.ts';
import type { GoalRule } from './goal.ts';
import { goalRule } from './goals.ts';
import type { Level } from './level.ts';
import { freezeMoment, type Moment } from './moment.ts';
import type { Plan } from './plan.ts';
import { admit, type Wave, wavesOf } from './raids.ts';
import { addTick } from './scores/counting.ts';
import { openTally } from './scores/tally.ts';
import { outputAt, type Recording } from './script/recording.ts';
import { obey, withinOffer, withoutCards } from './script/scripted.ts';
import type { SetupFault } from './setup/fault.ts';
import { setUp } from './setup/setup.ts';
import { placeSites, stillWaiting } from './waiting-sites.ts';

/** All that takes one moment of a run to the next. */
export interface Simulation extends Sides {
  readonly level: Level;
  readonly plan: Plan;
  readonly trial: number;
  readonly goal: GoalRule;
  readonly waves: readonly Wave[];
  readonly first: Moment;
  /** For a script, what it has given so far. */
  readonly recording: Recording;
  /** What was wrong with the plan. */
  readonly faults: readonly SetupFault[];
}

/** Runs in one level can share a path cache, which changes no result. */
export function createSimulation(
  level: Level,
  plan: Plan,
  trial: number,
  sharedPaths?: PathCache,
): Simulation {
  const { world, colony, foe, waiting, faults, kitPrice } = setUp(
    level,
    withoutCards(level, plan),
    trial,
  );
  const goal = goalRule(level);
  const tally = openTally(colony, goal.done(world, 0), kitPrice);
  const { outcome, isOver, defeat } = endingOf({ level, plan, goal }, world, world, tally);
  const first: Moment = Object.freeze({
    world,
    outcome,
    isOver,
    defeat,
    aiState: Object.freeze({
      creeps: Object.freeze([]),
      born: headcount(colony, world),
      foesBorn: headcount(foe, world),
    }),
    tally,
    output: null,
    spawnStatuses: Object.freeze([]),
    waiting: Object.freeze(waiting.map((piece) => Object.freeze({ ...piece }))),
  });
  const pathCache = sharedPaths ?? createPathCache(world.terrain);
  const waves = wavesOf(level, trial);
  return Object.freeze({
    level,
    plan,
    trial,
    colony,
    foe,
    goal,
    waves,
    pathCache,
    spareBoards: createSpareBoards(),
    first,
    recording: [],
    faults,
  });
}

function headcount(side: Colony | null, { creeps }: World): readonly number[] {
  const counts = side?.behaviours.map(
    ({ design }) =>
      creeps.filter((each) => each.owner === side.owner && each.design === design.name).length,
  );
  return Object.freeze(counts ?? []);
}

/** What both sides decide at a moment, with its reasons kept. */
export function reviewAt(simulation: Simulation, { world, aiState }: Moment): Decision {
  return decide(simulation, world, aiState, true);
}

/** The moment after. A script's output comes off the recording, unless it is given fresh. */
export function advance(simulation: Simulation, moment: Moment, fresh?: ScriptOutput): Moment {
  return moment.isOver
    ? moment
    : freezeMoment(momentAfter(simulation, moment, step, fresh), moment);
}

/** As `advance`, and quicker, for a caller that wants only a run's result and hands no moment on. */
export function advanceUnfrozen(simulation: Simulation, moment: Moment): Moment {
  return moment.isOver ? moment : momentAfter(simulation, moment, stepUnfrozen);
}

function momentAfter(
  simulation: Simulation,
  moment: Moment,
  stepWorld: typeof stepUnfrozen,
  fresh?: ScriptOutput,
): Moment {
  const { foe, waves, goal } = simulation;
  const output = fresh
    ? withinOffer(simulation.level, moment.world, fresh)
    : (outputAt(simulation.recording, moment.world.tick) ?? null);
  const byCards = decide(simulation, moment.world, moment.aiState);
  const decision = output ? obey(byCards, moment.world, output) : byCards;
  const placements = placeSites(moment);
  const intents = placements.length > 0 ? [...placements, ...decision.intents] : decision.intents;
  let stage = {
    world: stepWorld(moment.world, intents, byCards.board.layout.room),
    aiState: decision.aiState,
  };
  for (const wave of waves)
    if (foe && wave.tick === stage.world.tick) stage = admit(foe, stage, wave);
  const { world, aiState } = stage;
  const tally = addTick(moment.tally, goal, decision, world);
  const { outcome, isOver, defeat } = endingOf(simulation, world, moment.world, tally);
  return {
    world,
    outcome,
    isOver,
    defeat,
    aiState,
    tally,
    output,
    spawnStatuses: keepSpawnStatuses(moment.spawnStatuses, decision.spawnQueue.spawnStatuses),
    waiting: placements.length > 0 ? stillWaiting(moment.waiting, world) : moment.waiting,
  };
}

function keepSpawnStatuses(
  before: readonly SpawnStatus['type'][],
  spawnStatuses: readonly SpawnStatus[],
): readonly SpawnStatus['type'][] {
  const isSame = spawnStatuses.every(({ type }, index) => type === before[index]);
  return isSame ? before : Object.freeze(spawnStatuses.map(({ type }) => type));
}
