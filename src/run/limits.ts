import { describeCount, describeList, describeNumber } from '../orders/wording.ts';
import type { Level } from './level.ts';
import type { Plan } from './plan.ts';
import { countCards } from './scores/scores.ts';
import type { Tally } from './scores/tally.ts';

/** "with at most 600 energy and 4 cards" */
export function describeLimits({ limits = {} }: Level): string | null {
  const { cost, cards, creeps } = limits;
  const bounds = [
    ...(cost === undefined ? [] : [`${describeNumber(cost)} energy`]),
    ...(cards === undefined ? [] : [describeCount(cards, 'card')]),
    ...(creeps === undefined ? [] : [describeCount(creeps, 'creep')]),
  ];
  return bounds.length > 0 ? `with at most ${describeList(bounds)}` : null;
}

/** The limit that a run has gone over, as a sentence. */
export function brokenLimit({ limits }: Level, plan: Plan, tally: Tally): string | null {
  if (!limits) return null;
  const { cost = Infinity, cards = Infinity, creeps = Infinity } = limits;
  const over = (what: string, limit: number): string =>
    `${what}, over the limit of ${describeNumber(limit)}.`;
  if (countCards(plan) > cards) {
    return over(
      `The plan has ${describeCount(countCards(plan), 'card')}, conditions included`,
      cards,
    );
  }
  if (tally.spawned > creeps) {
    return over(`The spawn began on creep number ${describeNumber(tally.spawned)}`, creeps);
  }
  if (tally.spent <= cost) return null;
  return over(`The cost came to ${describeNumber(tally.spent)} energy`, cost);
}
