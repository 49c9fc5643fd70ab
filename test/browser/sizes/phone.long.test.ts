import { expect, it } from 'vitest';
import { campaignLevel } from '../../../src/levels/campaign.ts';
import { storedPlan } from '../../solutions/stored-plans.ts';
import { useBrowser, WITHOUT_PIXELS } from '../support/browser.ts';
import { cardsOf, frames, playOut, pointer } from '../support/hands.ts';
import { addressOf } from '../support/links.ts';
import { button, expectInView, heightOf, sized } from './in-view.ts';

const { openSite } = useBrowser(WITHOUT_PIXELS);

const PHONE = { ...sized(390, 760), hasTouch: true, isMobile: true };

/** The fields on show that iOS would zoom in on. */
async function smallFields(page) {
  const fields = page.locator('input:not([type="range"]), select, textarea, .cm-content');
  const sizes = await fields.evaluateAll((all) =>
    all.map((field) => [field.ariaLabel, Number.parseFloat(getComputedStyle(field).fontSize)]),
  );
  expect(sizes.length).toBeGreaterThan(1);
  return sizes.filter(([, size]) => size < 16);
}

it('shows five designs and six cards at once, and a loss leaves the map clear', async () => {
  const level = campaignLevel('new-hive');
  const actions = ['pickup', 'take', 'harvest', 'deliver', 'build', 'upgrade'];
  const designs = ['Miner', 'Hauler', 'Worker', 'Upgrader', 'Guard'].map((name) => ({
    name,
    count: 1,
    body: ['work', 'work', 'carry', 'carry', 'move', 'move'],
    orders: actions.map((action) => ({ action })),
  }));
  const offer = { ...level.offer, designs: 5, cards: actions };
  const starter = { ...level.starter, designs };
  const page = await openSite(addressOf({ ...level, tickLimit: 60, offer, starter }), PHONE);
  const [map, cards] = [page.locator('.map'), page.locator('.card')];
  await expectInView(page.locator('.design-tab'), cards, page.locator('.tray'), map);
  expect(await heightOf(map)).toBeGreaterThan(180);

  const top = await cards.first().boundingBox();
  const finger = await pointer(page, 'touch');
  await finger.drag(page.locator('.card-handle').last(), { x: top.x + 30, y: top.y + 4 });
  expect((await cardsOf(page))[0]).toBe('Upgrade');

  expect(await playOut(page)).toBe('lost');
  await expectInView(page.locator('.banner'), map);
});

it('holds the header of back-door still as it fills, and has no field under 16 px', async () => {
  const page = await openSite(
    addressOf(campaignLevel('back-door'), storedPlan('back-door')),
    PHONE,
  );
  const boxes = () =>
    page
      .locator('.header, .goal-words, .goal .meter, .score')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  await page.evaluate(() => document.fonts.ready);
  expect(await smallFields(page)).toEqual([]);
  await playOut(page);
  await button(page, 'Keep improving').click();
  const timeline = page.getByRole('slider', { name: 'Timeline' });
  for (const [width, height] of [
    [390, 760],
    [600, 400],
    [800, 600],
    [1200, 700],
  ]) {
    await page.setViewportSize({ width, height });
    await timeline.press('End');
    await page.locator('[data-outcome="won"]').waitFor();
    const full = await boxes();
    await timeline.press('Home');
    await page.locator('[data-tick="0"]').waitFor();
    expect(await boxes()).toEqual(full);
  }
});

it('has no field under 16 px in the code, the log, the dialogs or the level editor', async () => {
  const page = await openSite('?level=first-script', PHONE);
  await page.locator('.cm-content').press('Control+f');
  await button(page, 'New module').click();
  await button(page, 'Log').click();
  await page.locator('.log-tools input').waitFor();
  expect(await smallFields(page)).toEqual([]);
  for (const name of ['Share', 'Settings', 'Saved plans', 'Levels']) {
    await button(page, name).click();
    await page.getByRole('dialog').waitFor();
    if (name === 'Share') await page.locator('textarea').first().waitFor();
    expect(await smallFields(page)).toEqual([]);
    if (name !== 'Levels') await button(page, 'Close').click();
  }
  await button(page, 'Level editor').click();
  await button(page, 'New level').click();
  await page.locator('.editor').waitFor();
  expect(await smallFields(page)).toEqual([]);
});

it('opens no completion list once a dialog has taken the focus from the code', async () => {
  const page = await openSite('?level=first-script', PHONE);
  const list = page.locator('.cm-tooltip-autocomplete');
  await page.locator('.cm-content').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('Game');
  await list.waitFor();
  await page.keyboard.press('Escape');
  // The list comes a moment after a key, and the button is pressed within that moment.
  await button(page, 'Hints').evaluate((hints) => {
    const press = () => {
      hints.focus();
      hints.click();
    };
    hints.getRootNode().addEventListener('input', () => setTimeout(press), { once: true });
  });
  await page.keyboard.type('.');
  await page.getByRole('dialog').waitFor();
  await frames(page, 30);
  expect(await list.count()).toBe(0);
});
