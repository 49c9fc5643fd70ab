import { expect, inject, it } from 'vitest';
import { readLink } from '../../../src/storage/links.ts';
import { SOLUTION, SOLUTION_TEXT, useHostPages } from '../embed/pages.ts';
import { WITHOUT_PIXELS } from '../support/browser.ts';
import { cardsOf } from '../support/hands.ts';
import { button, expectInView } from './in-view.ts';

const { openPage } = useHostPages(WITHOUT_PIXELS);

const OPEN = 'Open the full game';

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
