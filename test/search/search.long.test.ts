import { expect, it } from 'vitest';
import { campaignLevel } from '../../src/levels/campaign.ts';
import { passingScores } from '../solutions/stored-plans.ts';
import { OPEN_ROOMS, reasonedPlan } from './open-rooms.ts';
import { best, search } from './running.ts';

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
