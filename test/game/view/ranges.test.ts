import { expect, it } from 'vitest';
import { levelOf } from '../../../src/game/guide/demo.ts';
import { CARD_DEMOS } from '../../../src/game/guide/demos/cards.ts';
import { conditionRanges, rangesOf } from '../../../src/game/view/ranges.ts';
import { campaignLevel } from '../../../src/levels/campaign.ts';
import { startingWorld } from '../../../src/run/setup/setup.ts';

function rangesIn(level, isIt): string[] {
  const { creeps, structures } = startingWorld(level, level.starter, 0);
  return rangesOf(level, level.starter, [...creeps, ...structures].find(isIt)).map(
    ({ kind, tiles }) => `${kind} ${tiles}`,
  );
}

it('gives a tower its two ranges, and that of its chip', () => {
  const ranges = rangesIn(campaignLevel('back-door'), ({ type }) => type === 'tower');
  expect(ranges).toEqual(['condition 3', 'towerClose 5', 'towerFar 20']);
});

it('gives an archer its range, and a brawler none', () => {
  const level = levelOf(CARD_DEMOS.shoot);
  expect(rangesIn(level, ({ owner }) => owner === 'me')).toEqual(['shoot 3']);
  expect(rangesIn(level, ({ owner }) => owner === 'foe')).toEqual([]);
});

it('shows a condition around the spawn until its design has a creep', () => {
  const level = campaignLevel('first-harvest');
  const design = { name: 'Unborn', count: 1, body: [], orders: [] };
  const ranges = conditionRanges(startingWorld(level, level.starter, 0), design, [
    { test: 'foe', is: 'below', value: 6 },
  ]);
  expect(ranges).toMatchObject([{ around: { type: 'spawn' }, kind: 'condition', tiles: 5 }]);
});
