import { expect, it } from 'vitest';
import { campaignLevel } from '../../src/levels/campaign.ts';
import { createRoll } from '../../src/levels/dice.ts';
import { addToFront } from '../../src/search/front.ts';
import { passingScores } from '../solutions/stored-plans.ts';
import { best, runnerFor, search } from './running.ts';

const NAMES = ['ticks', 'cost', 'cards'];

it('keeps the plans that no other beats on every score', () => {
  const entry = (ticks, cost, pieces = []) => ({
    plan: { designs: [], pieces },
    scores: { ticks, cost, cards: 2, damage: ticks },
  });
  const [slow, quick, beaten, tidy] = [entry(9, 1), entry(1, 9, [{}]), entry(9, 9), entry(1, 9)];
  const front = [beaten, slow, quick, entry(9, 2), tidy, entry(1, 9)].reduce(
    (kept, each) => addToFront(NAMES, kept, each),
    [],
  );
  expect(front).toHaveLength(2);
  expect(front[0]).toBe(tidy);
  expect(front[1]).toBe(slow);
});

it('finds a front whose scores are those of running its plans', async () => {
  const level = campaignLevel('mud-road');
  const found = await search(level, { tries: 120 });
  expect(found.tries).toBe(120);
  expect(best(found, 'cost')).toBeLessThan(level.par.cost);
  for (const { plan, scores } of found.front) expect(passingScores(level, plan)).toEqual(scores);
});

it('gives the same front in whatever order its tries come back, and another for another seed', async () => {
  const level = campaignLevel('keep-away');
  const tried = async (seed, delay) => {
    const plans = [];
    const run = runnerFor(level, ({ plan }) => plans.push(plan));
    const late = async (attempt) => {
      const result = await run(attempt);
      await new Promise((resolve) => setTimeout(resolve, delay()));
      return result;
    };
    return { found: await search(level, { seed, tries: 40 }, late), plans };
  };
  const roll = createRoll(5);
  const inOrder = await tried(1, () => 0);
  expect(inOrder.found.front).not.toEqual([]);
  expect(await tried(1, () => roll(20))).toEqual(inOrder);
  expect((await tried(2, () => 0)).plans).not.toEqual(inOrder.plans);
});

it('makes its count of tries in a level that has only a few plans', async () => {
  const found = await search(campaignLevel('first-harvest'), { tries: 60 });
  expect([found.tries, best(found, 'cards')]).toEqual([60, 2]);
});
