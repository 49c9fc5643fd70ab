import { expect, inject, it } from 'vitest';
import { elementCode, iframeCode } from '../../../src/ui/dialogs/embed-code.ts';
import { dragDeliver, useHostPages } from '../embed/pages.ts';
import { WITHOUT_PIXELS } from '../support/browser.ts';
import { cardsOf, frames } from '../support/hands.ts';
import { button, expectInView, heightOf, sized } from './in-view.ts';

const { openPage } = useHostPages(WITHOUT_PIXELS);

const OPEN = 'Open the full game';

it.each([
  ['element', elementCode],
  ['iframe', iframeCode],
])(
  'fits the %s of Share in a 1366 × 635 window, at full width and in a column',
  async (kind, code) => {
    const html = code(inject('site'), { id: 'new-hive', link: null, title: 'New Hive' });
    const { page } = await openPage(`<main>${html}</main>`, {
      library: null,
      device: sized(1366, 635),
    });
    const game = kind === 'iframe' ? page.frameLocator('iframe') : page;
    const setWidth = async (width) => {
      await page
        .locator('main')
        .evaluate((main, to) => main.setAttribute('style', to), `width: ${width}`);
      await frames(page, 4);
    };
    for (const width of ['auto', '600px']) {
      await setWidth(width);
      await expectInView(game.locator('.tray'), button(game, 'Play'), game.locator('.map'));
      const { y, height } = await game.locator('.game').boundingBox();
      expect(y + height).toBeLessThanOrEqual(635);
      expect(await heightOf(game.locator('.map'))).toBeGreaterThan(250);
    }
    await page.setViewportSize({ width: 1366, height: 900 });
    await expect.poll(() => heightOf(game.locator('.map'))).toBeGreaterThan(320);
  },
);

it('shows the room and one button below the least size, and keeps the plan in full screen', async () => {
  const { page, game } = await openPage('<hive-loop></hive-loop>');
  await dragDeliver(page, game);
  await game.evaluate((element) => element.setAttribute('style', 'width: 400px; height: 240px'));
  await expectInView(button(game, OPEN));
  expect(await game.getByRole('button').count()).toBe(1);
  expect(await game.locator('.map').boundingBox()).toMatchObject({ width: 400, height: 240 });

  await button(game, OPEN).click();
  await button(game, 'Play').waitFor();
  expect(await page.evaluate(() => document.fullscreenElement?.localName)).toBe('hive-loop');
  expect(await cardsOf(game)).toEqual(['Harvest', 'Deliver']);
  await button(game, 'Full screen').click();
  await button(game, OPEN).waitFor();
});
