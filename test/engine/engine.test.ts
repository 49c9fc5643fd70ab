import { expect, it } from 'vitest';
import {
  BadInput,
  campaignIds,
  campaignLevel,
  parseLevel,
  parsePlan,
  run,
} from '../../src/engine/engine.ts';
import { fixture, level, plan } from '../fixtures/samples.ts';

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

// Graders rely on what follows. A release may add to it, and never change or remove.

it('keeps the fields of a result, and lets nothing else out', async () => {
  const number = expect.any(Number);
  const ending = {
    outcome: 'lost',
    tick: 30,
    hash: expect.stringMatching(/^[0-9a-f]{16}$/),
    scores: { ticks: 30, damage: 0, cost: number, cards: number },
    controller: { level: 1, progress: number },
  };
  const trial = { ...ending, cause: expect.any(String) };
  const script = { modules: [{ name: 'main', code: 'exports.loop = () => {};' }] };
  for (const played of [plan, { version: 1, designs: [], script }]) {
    expect(await run({ ...level, tickLimit: 30 }, played)).toStrictEqual({
      ...ending,
      trials: [trial, trial, trial],
      errors: [],
    });
  }
  expect((await run(level, plan)).trials[0].cause).toBeNull();
});

it('keeps every level id that a link or a page may name', () => {
  const ids = fixture('level-ids.txt').trim().split('\n');
  expect(ids.map((id) => campaignLevel(id).id)).toEqual(ids);
  expect(campaignIds()).toEqual(expect.arrayContaining(ids.filter((id) => !/^sandbox/.test(id))));
});

it('takes an id as people write it', () => {
  expect(['Mud Road', ' MUD_ROAD '].map((id) => campaignLevel(id).id)).toEqual([
    'mud-road',
    'mud-road',
  ]);
  expect(() => campaignLevel(3)).toThrow(BadInput);
});
