import { expect, it } from 'vitest';
import { campaignLevel } from '../../src/levels/campaign.ts';
import { planProblems } from '../../src/levels/checks/plan-problems.ts';
import { parsePlan } from '../../src/levels/format/plan-format.ts';
import { sandboxLevel } from '../../src/levels/sandbox/sandbox.ts';
import { createSimulation } from '../../src/run/simulation.ts';
import { passingScores } from '../solutions/stored-plans.ts';
import { OPEN_ROOMS, reasonedPlan } from './open-rooms.ts';
import { best, runnerFor, search } from './running.ts';

/** A short search is the start of a long one, so it can stop as soon as it has shown enough. */
async function triesUntil(level, isEnough) {
  const onProgress = (found) => {
    if (isEnough(found)) throw found;
  };
  return search(level, { tries: 2000, onProgress }).catch((found) => found);
}

it.each(Object.keys(OPEN_ROOMS))(
  'comes within 15%% of a reasoned plan in 2,000 tries, from an empty one: %s',
  { timeout: 900_000 },
  async (name) => {
    const level = OPEN_ROOMS[name]();
    const mark = passingScores(level, reasonedPlan(name)).ticks * 1.15;
    const found = await triesUntil(level, (each) => best(each, 'ticks') <= mark);
    expect(best(found, 'ticks')).toBeLessThanOrEqual(mark);
  },
);

it.each([
  ['mud-road', 'cost', 20],
  ['dig-and-carry', 'ticks', 118],
  ['wrong-turn', 'cards', 2],
])('does as well as blind edits can in %s: %s %i', async (id, score, mark) => {
  const found = await triesUntil(campaignLevel(id), (each) => best(each, score) <= mark);
  expect(best(found, score)).toBeLessThanOrEqual(mark);
});

it.each([
  ['hungry-tower', campaignLevel('hungry-tower')],
  ['bait', campaignLevel('bait')],
  ['a raid with the full tray', OPEN_ROOMS.raid()],
  ['every piece', { ...OPEN_ROOMS.raid(), offer: sandboxLevel(12).offer }],
])('tries only plans that a player could make and save: %s', async (_name, whole) => {
  const level = { ...whole, tickLimit: 30 };
  const plans = [];
  await search(
    level,
    { tries: 150 },
    runnerFor(level, ({ plan }) => plans.push(plan)),
  );
  expect(new Set(plans.map((plan) => JSON.stringify(plan))).size).toBeGreaterThan(100);
  for (const plan of plans) {
    expect(planProblems(level, plan)).toEqual([]);
    expect(parsePlan(JSON.stringify(plan))).toEqual(plan);
    expect(createSimulation(level, plan, 0).faults).toEqual([]);
  }
});
