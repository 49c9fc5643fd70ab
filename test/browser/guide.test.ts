import { expect, it } from 'vitest';
import { campaignLevel } from '../../src/levels/campaign.ts';
import { PHONE, useBrowser, WITH_MOTION, WITHOUT_PIXELS } from './support/browser.ts';
import { cardsOf, frames, pointer, tilePoint } from './support/hands.ts';

const { openSite } = useBrowser(WITHOUT_PIXELS);

it('opens a card’s page by touch, and plays its run', async () => {
  const page = await openSite('', { ...PHONE, ...WITH_MOTION });
  const finger = await pointer(page, 'touch');
  await finger.tap('[data-drag="order:deliver"]');
  await finger.tap(page.getByRole('button', { name: 'About Deliver' }));
  const guide = page.getByRole('dialog', { name: 'Guide' });
  await guide.getByText('When it has energy, until empty').waitFor();
  await guide.locator('.current', { hasText: 'Deliver' }).waitFor();
  await guide.getByRole('button', { name: 'Close' }).tap();
  await page.locator('[data-hand="empty"]').waitFor();
  expect(await cardsOf(page)).toEqual(['Harvest']);
});

it('opens by keys, holds still under reduced motion, and tells of raids to come', async () => {
  const page = await openSite('?level=first-guard');
  const guide = page.getByRole('dialog', { name: 'Guide' });
  const part = page.locator('[data-drag="part:attack"]');
  await part.press('?');
  await guide.getByText('30 hits a tick').waitFor();
  await guide.locator('.demo-room > canvas').waitFor();
  await frames(page);
  const tick = await guide.locator('.demo-tick').textContent();
  await frames(page, 30);
  expect(await guide.locator('.demo-tick').textContent()).toBe(tick);
  await guide.getByRole('button', { name: 'All pages' }).press('Enter');
  await guide.getByRole('region', { name: 'Parts' }).waitFor();
  await page.keyboard.press('Escape');
  await expect.poll(() => part.evaluate((element) => element.matches(':focus'))).toBe(true);

  const level = campaignLevel('first-guard');
  await (await pointer(page)).tap(await tilePoint(page, level, level.raids[0].from[0]));
  const foes = page.getByRole('dialog', { name: 'Foes and raids' });
  await foes.getByText('60 damage a tick').waitFor();
  expect(await foes.locator('.raids li').first().textContent()).toMatch(
    /2 × Raider.*Ticks 40 to 60/,
  );
});
