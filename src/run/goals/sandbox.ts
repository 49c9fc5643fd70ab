import type { GoalRule } from '../goal.ts';

/** Nothing ever counts towards it. */
export const NO_GOAL: GoalRule = {
  total: 1,
  done: () => 0,
  effort: () => 0,
  tiles: () => [],
  cards: [],
};
