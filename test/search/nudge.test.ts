import { expect, it } from 'vitest';
import { campaignLevel } from '../../src/levels/campaign.ts';
import { findNudge } from '../../src/search/nudge.ts';
import { proveLevel } from '../../src/search/proof.ts';
import { passingScores, storedPlan } from '../solutions/stored-plans.ts';
import { runnerFor } from './running.ts';

const nudge = (level, plan, score = 'ticks') => findNudge(level, plan, { score }, runnerFor(level));
const prove = (level) => proveLevel(level, { tries: 30, plans: [] }, runnerFor(level));

it('finds the one drag that turns a loss into a pass', async () => {
  const level = campaignLevel('full-load');
  const { edits, plan, before, after } = await nudge(
    level,
    storedPlan('traps/full-load.deliver-last'),
  );
  expect(edits).toMatchObject([{ type: 'moveCard', design: 0, card: 2 }]);
  expect(before.scores).toBeNull();
  expect(after.scores).toEqual(passingScores(level, plan));
});

it('lowers the score whose par was missed, and keeps the pass', async () => {
  const level = campaignLevel('keep-away');
  const { before, after } = await nudge(level, storedPlan('keep-away'), 'cost');
  expect(before.scores.cost).toBeGreaterThan(level.par.cost);
  expect(after.scores.cost).toBeLessThanOrEqual(level.par.cost);
});

it('finds none where nothing helps', async () => {
  const level = campaignLevel('first-harvest');
  expect(await nudge(level, storedPlan('first-harvest'), 'cards')).toBeNull();
});

it('tells an author that one drag passes, and proposes pars that a plan reaches', async () => {
  const { starterPasses, shortcut, pars, front } = await prove(campaignLevel('first-harvest'));
  expect(starterPasses).toBe(false);
  expect(shortcut).toMatchObject([{ type: 'addCard', order: { action: 'deliver' } }]);
  expect(pars).toEqual(campaignLevel('first-harvest').par);
  expect(front[0].scores.ticks).toBeLessThanOrEqual(pars.ticks);
});

it('tells an author of a starter that passes, and of a draft with no plan', async () => {
  const level = campaignLevel('first-harvest');
  expect(await prove({ ...level, starter: storedPlan('first-harvest') })).toMatchObject({
    starterPasses: true,
    shortcut: null,
  });
  expect(await prove({ ...level, tickLimit: 10 })).toMatchObject({ front: [], pars: {} });
});
