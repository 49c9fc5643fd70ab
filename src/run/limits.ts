import { bodyCost } from '../world/stats/body.ts';
import type { Level } from './level.ts';
import type { Moment } from './moment.ts';
import type { Plan } from './plan.ts';
import { countCards } from './scores/scores.ts';
import type { Tally } from './scores/tally.ts';

export type LimitName = keyof NonNullable<Level['limits']>;

export interface BrokenLimit {
  readonly type: 'overLimit';
  readonly on: LimitName;
  readonly reached: number;
  readonly limit: number;
}

/** The limit that a run has gone over. */
export function brokenLimit({ limits }: Level, plan: Plan, tally: Tally): BrokenLimit | null {
  if (!limits) return null;
  const check = (on: LimitName, reached: number): BrokenLimit | null => {
    const limit = limits[on] ?? Infinity;
    return reached > limit ? { type: 'overLimit', on, reached, limit } : null;
  };
  return (
    check('cards', countCards(plan)) ?? check('creeps', tally.spawned) ?? check('cost', tally.spent)
  );
}

export interface LimitUse {
  readonly on: LimitName;
  readonly used: number;
  readonly limit: number;
}

/**
 * How much of each limit a run has used by a moment, or is set to use if that is more: the kit, and
 * the creeps that the plan asks for with no condition.
 */
export function limitUses(
  { limits = {} }: Level,
  plan: Plan,
  first: Moment,
  { tally, isOver }: Moment,
): LimitUse[] {
  let cost = first.tally.spent;
  let creeps = 0;
  for (const { name, body, count, when, building } of plan.script || isOver ? [] : plan.designs) {
    const standing = first.world.creeps.filter(
      (each) => each.owner === 'me' && each.design === name,
    );
    const wanted = building || when?.length ? 0 : Math.max(0, count - standing.length);
    creeps += wanted;
    cost += wanted * bodyCost(body);
  }
  const used = {
    cost: Math.max(cost, tally.spent),
    cards: countCards(plan),
    creeps: Math.max(creeps, tally.spawned),
  };
  return (['cost', 'cards', 'creeps'] as const).flatMap((on) => {
    const limit = limits[on];
    return limit === undefined ? [] : [{ on, used: used[on], limit }];
  });
}
