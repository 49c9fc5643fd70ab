import { expect, it } from 'vitest';
import { campaignLevel } from '../../src/levels/campaign.ts';
import { storedPlan } from '../solutions/stored-plans.ts';
import { useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { playOut, tilePoint } from './support/hands.ts';
import { addressOf } from './support/links.ts';

const { openSite } = useBrowser(WITHOUT_PIXELS);

it('shows on the cards their rules, the selected creep’s reasons, and what never started', async () => {
  const level = { ...campaignLevel('hungry-tower'), tickLimit: 20, raids: [] };
  const plan = structuredClone(storedPlan('hungry-tower'));
  plan.designs[1].orders[0] = { action: 'take' };
  const page = await openSite(addressOf(level, plan));
  const button = (name) => page.getByRole('button', { name, exact: true });
  const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents());

  const { x, y } = await tilePoint(page, level, { x: 13, y: 3 });
  await page.mouse.click(x, y);
  await page.locator('.inspector').waitFor();
  await button('Plan').click();
  await texts('.card-rule').toEqual([
    'When empty or unable to spend, until full ',
    'When it has energy, until empty ',
  ]);
  await texts('.card-note').toEqual([
    'Skipped: links need the Link chip',
    'Skipped: it has no energy',
  ]);

  await playOut(page);
  await button('Keep improving').click();
  await texts('.note-unused').toEqual([
    'Never started: links need the Link chip',
    'Never started: it has no energy',
  ]);
  await button('Small print').click();
  await texts('.note-print').toContainEqual(
    expect.stringContaining('It fills spawns and extensions'),
  );
});
