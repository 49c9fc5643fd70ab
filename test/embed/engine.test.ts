import { expect, it } from 'vitest';
import { BadInput, campaignLevel, parseLevel, parsePlan, run } from '../../src/embed/engine.ts';
import { level, plan } from '../fixtures/samples.ts';

const withTrials = (second) =>
  parseLevel({ ...level, trials: [{ seed: 1 }, { seed: 2, ...second }, { seed: 3 }] });

it("is won only by all three trials, and gives the first one's world with the worst scores", async () => {
  const result = await run(withTrials({ spawnEnergy: 100 }), parsePlan(plan));
  const [first, second] = result.trials;
  expect(second.tick).toBeGreaterThan(first.tick);
  expect(result).toMatchObject({
    outcome: 'won',
    tick: first.tick,
    hash: first.hash,
    scores: { ticks: second.tick },
  });

  const cut = await run(withTrials({ spawnEnergy: 100 }), plan, { ticks: first.tick });
  expect([cut.outcome, cut.trials[0].outcome]).toEqual(['unfinished', 'won']);
  const short = await run({ ...withTrials({ spawnEnergy: 100 }), tickLimit: first.tick }, plan);
  expect([short.outcome, short.trials[0].outcome]).toEqual(['lost', 'won']);
});

it('lists a piece that does not fit among the errors', async () => {
  const misplaced = { ...level.starter, pieces: [{ type: 'road', x: 40, y: 40 }] };
  const { errors } = await run(level, misplaced, { ticks: 1 });
  expect(errors).toEqual([expect.stringContaining('outside the room')]);
});

it('rejects what cannot be graded', async () => {
  await expect(run(campaignLevel('first-harvest'), plan)).rejects.toThrow(/beyond its level/);
  await expect(run(level, { version: 1 })).rejects.toThrow(BadInput);
  await expect(run(level, plan, { ticks: Number.NaN })).rejects.toThrow(/ticks option is NaN/);
  expect(() => campaignLevel('nowhere')).toThrow(BadInput);
});
