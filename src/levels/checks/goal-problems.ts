import type { Goal, Level } from '../../run/level.ts';
import { isFoe } from '../../run/setup/room.ts';
import {
  destinationClosed,
  levelAlreadyReached,
  NO_CONTROLLER_TO_UPGRADE,
  NO_FOE_TO_DESTROY,
  nobodyToEscort,
  noStoreAt,
  nothingToDestroyAt,
  startsAtGoal,
  storeTooSmall,
} from '../../words/input/goal.ts';
import { rangeBetween, sameTile } from '../../world/state/tile.ts';
import { structureCapacity } from '../../world/stats/buildings.ts';
import { finishedType, isStructureType } from '../objects.ts';
import { type Problem, problem } from './problem.ts';
import { tileProblems } from './room-problems.ts';

type GoalOf<Type> = Goal & { readonly type: Type };

/** Why a level's goal makes no sense in its room. */
export function goalProblems(level: Level): Problem[] {
  const { goal } = level;
  switch (goal.type) {
    case 'deliver':
      return deliverProblems(level, goal);
    case 'upgrade':
      return upgradeProblems(level, goal);
    case 'escort':
      return escortProblems(level, goal);
    case 'destroy':
      return destroyProblems(level, goal);
    case 'build':
    case 'survive':
    case 'sandbox':
      return [];
  }
}

function deliverProblems(level: Level, { to, amount }: GoalOf<'deliver'>): Problem[] {
  const capacities = level.objects
    .filter((object) => sameTile(object, to) && !isFoe(object))
    .map(finishedType)
    .filter(isStructureType)
    .map((type) => structureCapacity(type, level.controllerLevel));
  const capacity = Math.max(0, ...capacities);
  if (capacity === 0) return problem('goal.to', noStoreAt(to), to);
  return problem('goal.amount', capacity < amount && storeTooSmall(amount, capacity), to);
}

function upgradeProblems({ objects, controllerLevel }: Level, goal: GoalOf<'upgrade'>): Problem[] {
  const hasController = objects.some((object) => object.type === 'controller');
  return [
    ...problem('goal', !hasController && NO_CONTROLLER_TO_UPGRADE),
    ...problem('goal.level', goal.level <= controllerLevel && levelAlreadyReached(goal.level)),
  ];
}

function escortProblems(level: Level, { design, to }: GoalOf<'escort'>): Problem[] {
  const creep = level.objects.find(
    (each) => each.type === 'creep' && !isFoe(each) && each.design === design,
  );
  if (!creep) {
    return problem('goal.design', nobodyToEscort(design));
  }
  return [
    ...tileProblems(level, to, 'goal.to', destinationClosed),
    ...problem('goal.to', rangeBetween(creep, to) <= 1 && startsAtGoal(design), to),
  ];
}

function destroyProblems({ objects, raids = [] }: Level, { at }: GoalOf<'destroy'>): Problem[] {
  const theirs = objects.filter(isFoe);
  if (at) {
    const isThere = theirs.some((each) => each.type !== 'creep' && sameTile(each, at));
    return problem('goal.at', !isThere && nothingToDestroyAt(at), at);
  }
  const hasFoe =
    raids.length > 0 || theirs.some(({ type }) => type === 'creep' || type === 'spawn');
  return problem('goal', !hasFoe && NO_FOE_TO_DESTROY);
}
