import type { Level } from './level.ts';
import type { Plan } from './plan.ts';
import { countCards } from './scores/scores.ts';
import type { Tally } from './scores/tally.ts';

export interface BrokenLimit {
  readonly type: 'overLimit';
  readonly on: keyof NonNullable<Level['limits']>;
  readonly reached: number;
  readonly limit: number;
}

/** The limit that a run has gone over. */
export function brokenLimit({ limits }: Level, plan: Plan, tally: Tally): BrokenLimit | null {
  if (!limits) return null;
  const check = (on: BrokenLimit['on'], reached: number): BrokenLimit | null => {
    const limit = limits[on] ?? Infinity;
    return reached > limit ? { type: 'overLimit', on, reached, limit } : null;
  };
  return (
    check('cards', countCards(plan)) ?? check('creeps', tally.spawned) ?? check('cost', tally.spent)
  );
}
