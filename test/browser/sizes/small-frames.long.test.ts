import { expect, it } from 'vitest';
import { CAMPAIGN_IDS, campaignLevel } from '../../../src/levels/campaign.ts';
import { storedPlan } from '../../solutions/stored-plans.ts';
import { useBrowser, WITHOUT_PIXELS } from '../support/browser.ts';
import { buildPlan } from '../support/builder.ts';
import { playOut } from '../support/hands.ts';
import { button, expectDialogsToFit, expectInView, heightOf, sized } from './in-view.ts';

const { openSite } = useBrowser(WITHOUT_PIXELS);

async function typeScript(page, { script }) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(script.modules.find(({ name }) => name === 'main').code);
  await expectInView(button(page, 'Apply'));
  await button(page, 'Apply').click();
}

it.each(CAMPAIGN_IDS)('has %s lost, put together and won at 600 × 400', async (id) => {
  const [level, plan] = [campaignLevel(id), storedPlan(id)];
  const page = await openSite(`?level=${id}`, sized(600, 400));
  const map = page.locator('.map');
  const work = page.locator(plan.script ? '.code' : '[data-drop="sheet"]');
  await expectInView(map, work, button(page, 'Play'), page.locator('.header .button, .score'));
  expect(await heightOf(map)).toBeGreaterThan(200);
  expect(await heightOf(work)).toBeGreaterThan(220);

  expect(await playOut(page)).toBe('lost');
  await expectInView(page.locator('.banner'), map);
  expect(await heightOf(map)).toBeGreaterThan(160);
  await button(page, 'Rewind').click();

  await (plan.script ? typeScript(page, plan) : buildPlan(page, level, plan));
  expect(await playOut(page)).toBe('won');
  await expectInView(page.locator('.stars'), page.locator('.win .button'));
});

it('fits every dialog, and the tray of the sandbox, at 600 × 400', async () => {
  const page = await openSite('?level=new-hive', sized(600, 400));
  await expectDialogsToFit(page);
  const sandbox = await openSite('?level=sandbox', sized(600, 400));
  await expectInView(sandbox.locator('.tray'), sandbox.locator('.section-tabs button'));
  expect(await heightOf(sandbox.locator('[data-drop="sheet"]'))).toBeGreaterThan(220);
});
