import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { starsFor } from '../../../src/game/saves/progress.ts';
import { CAMPAIGN_IDS, campaignLevel } from '../../../src/levels/campaign.ts';
import { startingWorld } from '../../../src/run/setup/setup.ts';
import { passingScores, storedPlan } from '../../solutions/stored-plans.ts';

const TICKS_A_SECOND = 8;

describe('first-harvest', () => {
  const level = campaignLevel('first-harvest');

  it('comes first, with a creep in the room that can only harvest', () => {
    expect(CAMPAIGN_IDS[0]).toBe('first-harvest');
    expect(level.starter.designs.map(({ orders }) => orders)).toEqual([[{ action: 'harvest' }]]);
    expect(startingWorld(level, level.starter, 0).creeps).toHaveLength(1);
  });

  it('offers Deliver as the one thing to add', () => {
    const { cards, parts, targets, conditions, kit, sites } = level.offer;
    expect(cards.filter((action) => action !== 'harvest')).toEqual(['deliver']);
    expect([...parts, ...targets, ...conditions, ...kit, ...sites]).toEqual([]);
  });

  it.each([0, 1])('gives three stars in under 20 seconds for Deliver at place %i', (place) => {
    const plan = produce(level.starter, ({ designs }) => {
      designs[0].orders.splice(place, 0, { action: 'deliver' });
    });
    const scores = passingScores(level, plan);
    expect(scores.ticks).toBeLessThan(20 * TICKS_A_SECOND);
    expect(starsFor(level, plan, scores)).toHaveLength(3);
  });
});

const ordersOf = (plan) => plan.designs.flatMap((design) => design.orders);
const without = (field) => (plan) => {
  for (const order of ordersOf(plan)) delete order[field];
};
const withoutPiece = (type) => (plan) => {
  plan.pieces = plan.pieces.filter((piece) => piece.type !== type);
};
const asAtStart = (field) => (plan, starter) => {
  plan.designs[0][field] = starter.designs[0][field];
};

/** Each kind of drag, the level that teaches it, and how to take it back from the winning plan. */
const LESSONS = [
  ['a card', 'first-harvest', (plan) => plan.designs[0].orders.pop()],
  ['reordering', 'windfall', (plan) => plan.designs[0].orders.reverse()],
  ['a road', 'mud-road', withoutPiece('road')],
  ['more creeps', 'many-hands', asAtStart('count')],
  ['body parts', 'made-to-measure', asAtStart('body')],
  ['a pin', 'wrong-turn', without('pin')],
  ['a target chip', 'wrong-turn', without('kind')],
  ['a second design', 'dig-and-carry', (plan) => plan.designs.pop()],
  ['a building', 'dig-and-carry', withoutPiece('container')],
  ['a condition chip', 'full-load', without('when')],
];

describe('the first eight levels', { timeout: 60_000 }, () => {
  it('are those that teach the drags', () => {
    expect([...new Set(LESSONS.map(([, id]) => id))]).toEqual(CAMPAIGN_IDS.slice(0, 8));
  });

  it.each(LESSONS)('need %s in %s', (_drag, id, takeBack) => {
    const level = campaignLevel(id);
    const plan = produce(storedPlan(id), (draft) => void takeBack(draft, level.starter));
    expect(passingScores(level, plan)).toBeNull();
  });
});
