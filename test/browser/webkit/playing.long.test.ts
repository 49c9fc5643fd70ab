import { expect, inject } from 'vitest';
import { campaignLevel, run } from '../../../src/engine/engine.ts';
import { storedPlan } from '../../solutions/stored-plans.ts';
import { itInWebKit, openWebKit } from '../support/webkit.ts';

/** WebDriver's codes for two keys. */
const [END, ENTER] = ['\uE010', '\uE007'];

async function playFast(page) {
  await page.evaluate(() => {
    const [speed] = findAll('select.speed');
    speed.value = 'Infinity';
    speed.dispatchEvent(new Event('change'));
  });
  await page.click('button', 'Play');
}

itInWebKit('wins the first level by dragging, and keeps the plan and the stars', async () => {
  const page = await openWebKit();
  await page.goto(inject('site'));
  await page.waitFor('findAll(".map > canvas").length');
  await page.drag('[data-drag="order:deliver"]', '.orders .slot');
  await expect.poll(() => page.texts('.card-words > b')).toEqual(['Harvest', 'Deliver']);
  await playFast(page);
  await page.click('button', 'Next level');
  await expect.poll(() => page.texts('.title .place')).toEqual(['2']);
  await expect.poll(() => page.texts('.notice p')).toEqual([expect.stringMatching(/for a week/)]);

  await page.goto(`${inject('site')}?level=first-harvest`);
  await expect.poll(() => page.texts('.card-words > b')).toEqual(['Harvest', 'Deliver']);
  await page.click('[aria-label="Levels"]');
  await page.waitFor('findAll(".level-stars .earned").length');
  expect(await page.texts('.notice, .not-saving')).toEqual([]);
});

itInWebKit(
  'wins with a script that is typed into the editor, at the same tick as Node',
  async () => {
    const page = await openWebKit();
    await page.goto(`${inject('site')}?level=first-script`);
    await page.click('.cm-line', 'The creep is full');
    await page.type(`${END}${ENTER}creep.transfer(spawn, RESOURCE_ENERGY);`);
    await page.click('button', 'Apply');
    await page.waitFor('findAll("[data-script=done]").length');
    await playFast(page);
    await page.waitFor('findAll(".all-won").length');
    const { tick } = await run(campaignLevel('first-script'), storedPlan('first-script'));
    expect(await page.evaluate('findAll("[data-tick]")[0].dataset.tick')).toBe(String(tick));
  },
);
