import { expect, it } from 'vitest';
import { mergeProgress } from '../../../src/game/saves/progress.ts';

const progress = (rules, score) => ({
  level: 'mud-road',
  stars: [],
  bests: { ticks: { score, plan: { version: 1, designs: [], pieces: [] }, rules, revision: 1 } },
});

it.each([
  [500, { rules: 1, score: 400 }],
  [400, { rules: 2, score: 400 }],
  [300, { rules: 2, score: 300 }],
])('keeps a best of 400 under the first rules until it is matched: %i', (score, kept) => {
  expect(mergeProgress(progress(1, 400), progress(2, score)).bests.ticks).toMatchObject(kept);
});
