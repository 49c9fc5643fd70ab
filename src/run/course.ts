import type { Colony } from '../orders/colony.ts';
import { type Decision, decide } from '../orders/decide.ts';
import type { Verdict } from '../orders/spawning.ts';
import { checkSite } from '../world/checks.ts';
import { type Atlas, createAtlas } from '../world/distances.ts';
import type { Intent } from '../world/intents.ts';
import { step } from '../world/step.ts';
import { sameTile } from '../world/tile.ts';
import type { World } from '../world/world.ts';
import { endingOf } from './ending.ts';
import type { GoalRule } from './goal.ts';
import { goalRule } from './goals.ts';
import type { Level } from './level.ts';
import type { Moment } from './moment.ts';
import { spawnName } from './pieces.ts';
import type { Piece, Plan } from './plan.ts';
import { setUp } from './setup.ts';
import { addTick, openTally } from './tally.ts';

/** All that takes one moment of a run to the next. */
export interface Course {
  readonly level: Level;
  readonly plan: Plan;
  readonly trial: number;
  readonly colony: Colony;
  readonly goal: GoalRule;
  /** The only thing in a run that changes: it remembers paths, and never alters a result. */
  readonly atlas: Atlas;
  readonly first: Moment;
  /** What was wrong with the plan. */
  readonly faults: readonly string[];
}

export function setCourse(level: Level, plan: Plan, trial: number): Course {
  const { world, colony, waiting, faults, kitPrice } = setUp(level, plan, trial);
  const goal = goalRule(level);
  const born = colony.routines.map(
    ({ design }) => world.creeps.filter((creep) => creep.design === design.name).length,
  );
  const tally = openTally(colony, goal.done(world, 0), kitPrice);
  const first: Moment = Object.freeze({
    world,
    ...endingOf({ level, plan, goal }, world, world, tally),
    minds: Object.freeze({ creeps: Object.freeze([]), born: Object.freeze(born) }),
    tally,
    verdicts: Object.freeze([]),
    waiting: Object.freeze(waiting.map((piece) => Object.freeze({ ...piece }))),
  });
  const atlas = createAtlas(world.terrain);
  return Object.freeze({ level, plan, trial, colony, goal, atlas, first, faults });
}

/** What the colony decides at a moment, with its reasons kept. */
export function reviewAt({ colony, atlas }: Course, { world, minds }: Moment): Decision {
  return decide(colony, atlas, world, minds, true);
}

/** The moment after. A run that is over stays where it is. */
export function advance(course: Course, moment: Moment): Moment {
  if (moment.isOver) return moment;
  const { colony, atlas, goal } = course;
  const decision = decide(colony, atlas, moment.world, moment.minds);
  const placements = placeSites(moment);
  const intents = placements.length > 0 ? [...placements, ...decision.intents] : decision.intents;
  const world = step(moment.world, intents);
  const tally = addTick(moment.tally, goal, decision, world);
  const { outcome, isOver, defeat } = endingOf(course, world, moment.world, tally);
  return Object.freeze({
    world,
    outcome,
    isOver,
    defeat,
    minds: decision.minds,
    tally,
    verdicts: keepVerdicts(moment.verdicts, decision.roster.verdicts),
    waiting: placements.length > 0 ? stillWaiting(moment.waiting, world) : moment.waiting,
  });
}

function keepVerdicts(
  before: readonly Verdict['type'][],
  verdicts: readonly Verdict[],
): readonly Verdict['type'][] {
  const isSame = verdicts.every(({ type }, index) => type === before[index]);
  return isSame ? before : Object.freeze(verdicts.map(({ type }) => type));
}

/** Only a new level, or a building that comes or goes, can make room for a waiting site. */
function placeSites({ world, waiting }: Moment): Intent[] {
  if (waiting.length === 0) return [];
  const hasChanged = world.happenings.some(
    ({ type }) => type === 'controllerLevel' || type === 'built' || type === 'destroyed',
  );
  if (!hasChanged) return [];
  return waiting.flatMap((piece): Intent[] => {
    const { type, x, y } = piece;
    if (type === 'flag' || checkSite(world, type, piece, 'me')) return [];
    return [
      { type: 'placeSite', by: 'me', structureType: type, tile: { x, y }, name: spawnName(piece) },
    ];
  });
}

function stillWaiting(waiting: readonly Piece[], { happenings }: World): readonly Piece[] {
  const isPlaced = (piece: Piece): boolean =>
    happenings.some(
      (each) => each.type === 'sitePlaced' && each.what === piece.type && sameTile(each.at, piece),
    );
  return Object.freeze(waiting.filter((piece) => !isPlaced(piece)));
}
