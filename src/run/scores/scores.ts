import type { Level, Scores } from '../level.ts';
import type { Moment } from '../moment.ts';
import type { Plan } from '../plan.ts';

/** Raised whenever a change to the rules, the cards or traffic changes any run. */
export const RULES_VERSION = 2;

export type ScoreName = keyof Scores;

/** The scores that count in a level. Where the time is fixed, damage takes its place. */
export function scoreNames({ goal }: Level): readonly ScoreName[] {
  if (goal.type === 'sandbox') return [];
  return [goal.type === 'survive' ? 'damage' : 'ticks', 'cost', 'cards'];
}

/** The scores so far. Creeps that the level gives are free. */
export function scoresOf(plan: Plan, { world, tally }: Moment): Scores {
  return { ticks: world.tick, damage: tally.damage, cost: tally.spent, cards: countCards(plan) };
}

/** Conditions count too. */
export function countCards(plan: Plan): number {
  let cards = 0;
  for (const design of plan.designs) {
    cards += design.when?.length ?? 0;
    for (const order of design.orders) cards += 1 + (order.when?.length ?? 0);
  }
  return cards;
}

/** The worst of each score, which need not all come from one trial. */
export function worstScores(scores: readonly Scores[]): Scores {
  const worst = (name: ScoreName): number => Math.max(0, ...scores.map((each) => each[name]));
  return {
    ticks: worst('ticks'),
    damage: worst('damage'),
    cost: worst('cost'),
    cards: worst('cards'),
  };
}
