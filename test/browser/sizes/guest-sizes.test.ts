import { expect, inject, it } from 'vitest';
import { readLink } from '../../../src/storage/links.ts';
import { elementCode, iframeCode } from '../../../src/ui/dialogs/embed-code.ts';
import { dragDeliver, SOLUTION, SOLUTION_TEXT, useHostPages } from '../embed/pages.ts';
import { cardsOf, frames } from '../support/hands.ts';
import { button, expectInView, heightOf, sized } from './in-view.ts';

const { openPage } = useHostPages();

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

/** A frame of the size that browsers give by default, with the winning plan and no full screen. */
async function openFrame(attributes) {
  const address = `${inject('site')}embed.html?plan=${encodeURIComponent(SOLUTION_TEXT)}`;
  const { page } = await openPage(`<iframe src="${address}" ${attributes}></iframe>`, {
    library: null,
  });
  return { page, game: page.frameLocator('iframe') };
}

it.each(['', 'sandbox="allow-scripts allow-popups"'])(
  'opens the level and the plan in a tab where full screen is forbidden: <iframe %s>',
  async (attributes) => {
    const { page, game } = await openFrame(attributes);
    const [tab] = await Promise.all([page.waitForEvent('popup'), button(game, OPEN).click()]);
    await button(tab, 'Play').waitFor();
    expect(await cardsOf(tab)).toEqual(['Harvest', 'Deliver']);
  },
);

it('gives the link, or plays in place, where tabs are forbidden too', async () => {
  const { game } = await openFrame('sandbox="allow-scripts"');
  await button(game, OPEN).click();
  const link = game.getByRole('textbox', { name: 'Link' });
  await expectInView(link, game.locator('.poster .button'));
  expect(readLink(await link.inputValue())).toMatchObject({
    level: 'first-harvest',
    plan: { designs: SOLUTION.designs },
  });
  await button(game, 'Play here').click();
  await button(game, 'Play').click();
  await game.locator('[data-outcome="won"]').waitFor();
});
