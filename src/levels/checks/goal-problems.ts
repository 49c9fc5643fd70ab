import { describeTile } from '../../orders/wording.ts';
import type { Goal, Level } from '../../run/level.ts';
import { isFoe } from '../../run/setup/room.ts';
import { rangeBetween, sameTile } from '../../world/state/tile.ts';
import { structureCapacity } from '../../world/stats/buildings.ts';
import { quote } from '../format/bad-input.ts';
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
  if (capacity === 0) {
    const text = `the goal is to deliver to ${describeTile(to)}, where no working store stands`;
    return problem('goal.to', text, to);
  }
  return problem(
    'goal.amount',
    capacity < amount && `the goal is ${amount} energy, but its store holds ${capacity}`,
    to,
  );
}

function upgradeProblems({ objects, controllerLevel }: Level, goal: GoalOf<'upgrade'>): Problem[] {
  const hasController = objects.some((object) => object.type === 'controller');
  return [
    ...problem('goal', !hasController && 'the goal is to upgrade, but there is no controller'),
    ...problem(
      'goal.level',
      goal.level <= controllerLevel &&
        `the goal is level ${goal.level}, which the controller has from the start`,
    ),
  ];
}

function escortProblems(level: Level, { design, to }: GoalOf<'escort'>): Problem[] {
  const creep = level.objects.find(
    (each) => each.type === 'creep' && !isFoe(each) && each.design === design,
  );
  if (!creep) {
    return problem(
      'goal.design',
      `the goal is to escort ${quote(design)}, but no such creep stands in the room`,
    );
  }
  return [
    ...tileProblems(level, to, 'goal.to', 'the goal is to get to'),
    ...problem(
      'goal.to',
      rangeBetween(creep, to) <= 1 && `${quote(design)} starts at its goal`,
      to,
    ),
  ];
}

function destroyProblems({ objects, raids = [] }: Level, { at }: GoalOf<'destroy'>): Problem[] {
  const theirs = objects.filter(isFoe);
  if (at) {
    const isThere = theirs.some((each) => each.type !== 'creep' && sameTile(each, at));
    return problem(
      'goal.at',
      !isThere &&
        `the goal is to destroy what is at ${describeTile(at)}, where the foe has no building`,
      at,
    );
  }
  const hasFoe =
    raids.length > 0 || theirs.some(({ type }) => type === 'creep' || type === 'spawn');
  return problem('goal', !hasFoe && 'the goal is to destroy every foe, but there is none');
}
