import type { Tile } from '../world/state/tile.ts';
import type { World } from '../world/state/world.ts';
import type { GoalRule } from './goal.ts';
import { buildGoal } from './goals/build.ts';
import { deliverGoal } from './goals/deliver.ts';
import { destroyGoal } from './goals/destroy.ts';
import { escortGoal } from './goals/escort.ts';
import { NO_GOAL } from './goals/sandbox.ts';
import { surviveGoal } from './goals/survive.ts';
import { upgradeGoal } from './goals/upgrade.ts';
import type { Level } from './level.ts';
import type { Moment } from './moment.ts';

/** Every tick reads the rule, which is fastest when all have the same fields in the same order. */
export function goalRule(level: Level): GoalRule {
  const { total, done, effort, share, tiles, cards, failure } = ruleFor(level);
  return { total, done, effort, share, tiles, cards, failure };
}

function ruleFor(level: Level): GoalRule {
  const { goal } = level;
  switch (goal.type) {
    case 'deliver':
      return deliverGoal(goal);
    case 'upgrade':
      return upgradeGoal(level, goal);
    case 'build':
      return buildGoal(goal);
    case 'survive':
      return surviveGoal(level);
    case 'escort':
      return escortGoal(level, goal);
    case 'destroy':
      return destroyGoal(level, goal);
    case 'sandbox':
      return NO_GOAL;
  }
}

export function goalProgress(
  level: Level,
  moment: Moment,
): { done: number; total: number; share: number } {
  const rule = goalRule(level);
  const { total } = rule;
  return {
    done: Math.max(0, Math.min(total, moment.tally.done)),
    total,
    share: shareOf(rule, moment),
  };
}

/** How much of the goal is done, from 0 to 1. */
export function shareOf({ share, total }: GoalRule, { world, tally }: Moment): number {
  return Math.max(0, Math.min(1, share?.(world, tally.done, tally.effort) ?? tally.done / total));
}

export function goalTiles(level: Level, world: World): readonly Tile[] {
  return goalRule(level).tiles(world);
}
