import { describe, expect, it } from 'vitest';
import { campaignLevel } from '../../src/engine/engine.ts';
import { extendRun } from '../../src/history/run.ts';
import { limitUses } from '../../src/run/limits.ts';
import { abilitiesOf } from '../../src/words/abilities.ts';
import { goalFigure } from '../../src/words/goals/figure.ts';
import { describeLimitUse } from '../../src/words/goals/limits.ts';
import { inEnglish } from '../../src/words/translator.ts';
import { design, momentsOf, runOf } from '../run/sketch.ts';
import { OPEN_ROOMS } from '../search/open-rooms.ts';

describe("the goal's figure", () => {
  const worker = (...cards) => [design('Worker', 'WWCM', ['harvest', ...cards])];
  const site = { type: 'constructionSite', structureType: 'road' };
  const building = (count) => ({ type: 'build', structureType: 'road', count });

  it.each([
    ['deliver', { type: 'deliver', amount: 300, to: { x: 2, y: 0 } }],
    ['upgrade', { type: 'upgrade', level: 2 }],
    ['build', building(1)],
    ['build', building(2)],
    ['deliver', { type: 'survive' }],
  ])('keeps up with its bar, by %s for %j', (card, goal) => {
    const level = { goal, controllerLevel: card === 'upgrade' ? 1 : 4, tickLimit: 90 };
    const run = runOf('SwG rrK', { designs: worker(card), legend: { r: site }, level });
    const figures = momentsOf(run, 60).map((moment) => goalFigure(run.level, moment));
    for (const { value, total, share } of figures)
      expect(Math.abs(value / total - share)).toBeLessThan(0.01);
    expect(figures.at(-1).value).toBeGreaterThan(0);
  });
});

it('counts what a plan is set to use against the limits, before it is run', () => {
  const later = {
    ...design('Later', 'M', [], 4),
    when: [{ test: 'tick', is: 'atLeast', value: 9999 }],
  };
  const designs = [design('Worker', 'WCM', ['harvest'], 3), later];
  const run = runOf('Sw.H', { designs, level: { limits: { cost: 350, cards: 2, creeps: 3 } } });
  const told = (moment) =>
    limitUses(run.level, run.plan, run.first, moment).map(describeLimitUse).map(inEnglish);
  expect(told(run.first)).toEqual([
    '400 of at most 350 energy',
    '2 of at most 2 cards',
    '2 of at most 3 creeps',
  ]);
  expect(extendRun(run, 300).head.defeat).toMatchObject({ on: 'cost', reached: 400 });
});

describe('a body', () => {
  const told = (level, each) => abilitiesOf(level, each).map(({ words }) => inEnglish(words));

  it('tells only what has a use in the level', () => {
    const level = campaignLevel('first-harvest');
    expect(told(level, level.starter.designs[0])).toEqual([
      expect.stringMatching(/^harvests \d+ a tick$/),
    ]);
  });

  it('tells all that its parts give', () => {
    expect(told(OPEN_ROOMS.raid(), design('All', 'WWCARHMMM', ['repair'], 1))).toEqual([
      'harvests 4 a tick',
      'builds 10 a tick',
      'upgrades 2 a tick',
      'repairs 200 a tick',
      '30 damage a tick',
      '10 damage a tick at range',
      'heals 12 a tick',
      '900 health',
      '27 ticks to spawn',
      '1 kept alive',
    ]);
  });
});
