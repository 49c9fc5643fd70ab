import { searchPlans } from '../../src/search/search.ts';
import { createTryRunner } from '../../src/search/tries/try-plan.ts';

/** Runs tries on this thread, and tells `watch` of each. */
export function runnerFor(level, watch = (_attempt, _result) => {}) {
  const run = createTryRunner(level);
  return async (attempt) => {
    const result = run(attempt);
    watch(attempt, result);
    return result;
  };
}

export function search(level, options, runTry = runnerFor(level)) {
  return searchPlans(level, { seed: 1, starts: [level.starter], ...options }, runTry);
}

export const best = ({ front }, name) => Math.min(...front.map(({ scores }) => scores[name]));
