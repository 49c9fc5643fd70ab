import { goalProgress, goalRule } from '../../run/goals.ts';
import type { Level } from '../../run/level.ts';
import type { Moment } from '../../run/moment.ts';
import { type Message, msg } from '../message.ts';

/** What stands beside the goal's bar. It always tells the same share as the bar does. */
export interface GoalFigure {
  readonly value: number;
  /** The value of a full bar. */
  readonly total: number;
  /** What follows the value: "/ 600", or "%". */
  readonly unit: Message;
  readonly share: number;
}

/** Only a goal that is reached is 100%. The small term keeps 0.29 from becoming 28%. */
export function wholePercent(share: number): number {
  return Math.floor(share * 100 + 1e-9);
}

export function goalFigure(level: Level, moment: Moment): GoalFigure {
  const { done, total, share } = goalProgress(level, moment);
  if (!goalRule(level).share)
    return { value: done, total, unit: msg(' / {total, number}', { total }), share };
  const unit = total > 1 ? msg('%, {done} built', { done }) : msg('%');
  return { value: wholePercent(share), total: 100, unit, share };
}
