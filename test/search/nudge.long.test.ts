import { expect, it } from 'vitest';
import { campaignLevel } from '../../src/levels/campaign.ts';
import { planProblems } from '../../src/levels/checks/plan-problems.ts';
import { findNudge } from '../../src/search/nudge.ts';
import { levelOfTrap, passingScores, storedPlan, trapNames } from '../solutions/stored-plans.ts';
import { runnerFor } from './running.ts';

it('helps nine in ten of the traps, and four in five to a pass', { timeout: 900_000 }, async () => {
  let helped = 0;
  let passed = 0;
  for (const name of trapNames()) {
    const level = campaignLevel(levelOfTrap(name));
    const found = await findNudge(level, storedPlan(name), { score: 'ticks' }, runnerFor(level));
    if (!found) continue;
    expect(planProblems(level, found.plan), name).toEqual([]);
    expect(found.after.rating, name).toBeLessThan(found.before.rating);
    expect(found.after.scores, name).toEqual(passingScores(level, found.plan));
    helped++;
    if (found.after.scores) passed++;
  }
  expect(helped / trapNames().length).toBeGreaterThanOrEqual(0.9);
  expect(passed / trapNames().length).toBeGreaterThanOrEqual(0.8);
});
