import { expect, inject } from 'vitest';
import { itInWebKit, openWebKit } from '../support/webkit.ts';

itInWebKit('wins the first level by dragging, and keeps the plan and the stars', async () => {
  const page = await openWebKit();
  await page.goto(inject('site'));
  await page.waitFor('findAll(".map > canvas").length');
  await page.drag('[data-drag="order:deliver"]', '.orders .slot');
  await expect.poll(() => page.texts('.card-words > b')).toEqual(['Harvest', 'Deliver']);
  await page.click('button', 'Play');
  await page.click('button', 'Next level');
  await expect.poll(() => page.texts('.title .place')).toEqual(['2']);

  await page.goto(`${inject('site')}?level=first-harvest`);
  await expect.poll(() => page.texts('.card-words > b')).toEqual(['Harvest', 'Deliver']);
  expect(await page.texts('.notice, .not-saving')).toEqual([]);
});
