import { shareOf } from '../../run/goals.ts';
import type { Level, Scores } from '../../run/level.ts';
import type { Moment } from '../../run/moment.ts';
import type { Simulation } from '../../run/simulation.ts';

// A run's rating is one number for the search to climb on. Lower is better. A win rates at most the
// tick limit, and a loss rates the time that the goal would take at the pace that it showed.

/** From 0 towards 1, and a half at `middle`. */
function saturate(amount: number, middle: number): number {
  return amount / (amount + middle);
}

/** For a win with these scores. No later win in the same run can rate better. */
export function rateWin({ goal, tickLimit }: Level, { ticks, damage }: Scores): number {
  return goal.type === 'survive' ? tickLimit * saturate(damage, 2000) : ticks;
}

/** Where the goal has not moved at all, blows struck, energy mined and time lasted still show a slope. */
export function rateLoss({ level, goal }: Simulation, moment: Moment, blows: number): number {
  const nearness =
    0.001 +
    0.94 * shareOf(goal, moment) +
    0.04 * saturate(blows, 2000) +
    0.01 * saturate(moment.tally.harvested, 2000) +
    (level.foes ? 0.008 * (moment.world.tick / level.tickLimit) : 0);
  return level.tickLimit / nearness;
}

/** For a run that was cut short because it had fallen behind. `scores` are the best that it could still get. */
export function rateUnfinished(
  { level, goal }: Simulation,
  moment: Moment,
  scores: Scores,
): number {
  const soFar = rateWin(level, { ...scores, ticks: moment.world.tick });
  return Math.max(rateWin(level, scores), soFar / Math.max(0.01, shareOf(goal, moment)));
}

/** The worst trial decides, and the others break a tie. */
export function rateTrials(ratings: readonly number[]): number {
  const mean = ratings.reduce((sum, rating) => sum + rating, 0) / ratings.length;
  return Math.max(...ratings) + mean / 100;
}
