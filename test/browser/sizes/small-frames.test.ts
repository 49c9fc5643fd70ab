import { expect, it } from 'vitest';
import { useBrowser, WITHOUT_PIXELS } from '../support/browser.ts';
import { playOut, pointer } from '../support/hands.ts';
import { button, expectDialogsToFit, expectInView, heightOf, sized } from './in-view.ts';

const { openSite } = useBrowser(WITHOUT_PIXELS);

it('has level 1 lost and then won by one drag at 560 × 315, with nothing to scroll', async () => {
  const page = await openSite('', sized(560, 315));
  const [map, deliver] = [page.locator('.map'), page.locator('[data-drag="order:deliver"]')];
  await expectInView(map, deliver, page.locator('.orders'), button(page, 'Play'));
  await expectInView(page.locator('.lesson'), page.locator('.header .button'));
  expect(await heightOf(map)).toBeGreaterThan(140);

  expect(await playOut(page)).toBe('lost');
  await expectInView(page.locator('.banner'), map);
  await button(page, 'Rewind').click();

  await (await pointer(page)).drag(deliver, '.orders .slot');
  await expectInView(page.locator('.card'));
  expect(await playOut(page)).toBe('won');
  await expectInView(page.locator('.stars'), page.locator('.win .button'));
  await button(page, 'Keep improving').click();
  await expectDialogsToFit(page);
});

it('brings the rest of a full tray into view with a plain wheel', async () => {
  const page = await openSite('?level=sandbox', sized(600, 400));
  const cards = page.locator('.tray [data-drag^="order:"]');
  await cards.first().hover();
  await page.mouse.wheel(0, 2000);
  await expect.poll(async () => (await cards.last().boundingBox()).x).toBeLessThan(600);
  await expectInView(cards.last());
});

it('scrolls the site in a window below the least size', async () => {
  const page = await openSite('', sized(320, 256));
  const deliver = page.locator('[data-drag="order:deliver"]');
  await deliver.scrollIntoViewIfNeeded();
  await expectInView(deliver);
  expect(await page.locator('.game').boundingBox()).toMatchObject({ width: 320, height: 460 });
});
