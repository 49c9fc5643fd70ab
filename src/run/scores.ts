import type { Level, Scores } from './level.ts';
import type { Moment } from './moment.ts';
import type { Plan } from './plan.ts';

/** Raised whenever a change to the rules, the cards or traffic changes any run. */
export const RULES_VERSION = 1;

/** The scores so far. Creeps that the level gives are free. */
export function scoresOf(_level: Level, plan: Plan, { world, tally }: Moment): Scores {
  let cards = 0;
  for (const design of plan.designs) {
    cards += design.when?.length ?? 0;
    for (const order of design.orders) cards += 1 + (order.when?.length ?? 0);
  }
  return { ticks: world.tick, cost: tally.spent, cards };
}

/** The worst of each score, which need not all come from one trial. */
export function worstScores(scores: readonly Scores[]): Scores {
  const worst = (key: keyof Scores): number => Math.max(0, ...scores.map((each) => each[key]));
  return { ticks: worst('ticks'), cost: worst('cost'), cards: worst('cards') };
}
