import { expect, it } from 'vitest';
import { runTrial } from '../../src/explain/trial-summary.ts';
import { CAMPAIGN_IDS, campaignLevel } from '../../src/levels/campaign.ts';
import { storedPlan } from '../solutions/stored-plans.ts';
import { useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { buildPlan } from './support/builder.ts';
import { playOut, tickOf } from './support/hands.ts';

const { openSite } = useBrowser(WITHOUT_PIXELS);

const CARD_LEVELS = CAMPAIGN_IDS.filter((id) => !campaignLevel(id).starter.script);

it.each(CARD_LEVELS)('passes %s with its stored plan, put together by dragging', async (id) => {
  const [level, plan] = [campaignLevel(id), storedPlan(id)];
  const page = await openSite(`?level=${id}`, {
    viewport: { width: 1000, height: 1000 },
    reducedMotion: 'reduce',
  });
  await buildPlan(page, level, plan);
  expect(await playOut(page)).toBe('won');
  expect(await tickOf(page)).toBe(runTrial(level, plan, 0).tick);
  await page.getByText('All three trials won').waitFor();
});
