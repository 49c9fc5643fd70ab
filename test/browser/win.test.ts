import { expect, inject, it } from 'vitest';
import { CAMPAIGN_IDS, campaignLevel } from '../../src/levels/campaign.ts';
import { PHONE, useBrowser, WITH_MOTION, WITHOUT_PIXELS } from './support/browser.ts';
import { cardsOf, pointer, tickOf } from './support/hands.ts';

const { newProfile, openSite } = useBrowser(WITHOUT_PIXELS, WITH_MOTION);

const DELIVER = '[data-drag="order:deliver"]';
const play = (page) => page.getByRole('button', { name: 'Play' });
const speedUp = (page) =>
  page.getByRole('combobox', { name: 'Speed' }).selectOption({ label: 'Max' });

async function expectThreeStars(page) {
  await page.locator('[data-outcome="won"]').waitFor();
  await page.getByRole('button', { name: 'Next level' }).waitFor();
  expect(await page.getByRole('img', { name: 'Star earned' }).count()).toBe(3);
}

it('opens paused on the first level, is won with one drag of the mouse, and leads on', async () => {
  const profile = await newProfile();
  const requests = [];
  profile.on('request', (request) => requests.push(request.url()));
  const page = await openSite('', { profile });
  expect([await tickOf(page), await cardsOf(page)]).toEqual([0, ['Harvest']]);
  await (await pointer(page)).drag(DELIVER, '[data-drop="orders"]');
  await play(page).click();
  await expectThreeStars(page);
  expect(await tickOf(page)).toBeLessThan(20 * 8);

  await page.getByRole('button', { name: 'Next level' }).click();
  await page.getByRole('heading', { name: campaignLevel(CAMPAIGN_IDS[1]).name }).waitFor();
  await page.getByRole('button', { name: 'Levels' }).click();
  await page
    .locator('[data-level="first-harvest"]')
    .getByRole('img', { name: 'Passed, 3 of 3 stars' })
    .waitFor();
  expect(
    requests.filter((url) => !url.startsWith(inject('site')) && !/^(blob|data):/.test(url)),
  ).toEqual([]);
});

it.each(['touch', 'pen'] as const)('is won by a drag with %s on a small phone', async (kind) => {
  const page = await openSite('', PHONE);
  await speedUp(page);
  const hand = await pointer(page, kind);
  await hand.drag(DELIVER, '.orders .slot');
  await hand.tap(play(page));
  await expectThreeStars(page);
});

it('is won by tap-then-tap', async () => {
  const page = await openSite('', PHONE);
  await speedUp(page);
  const finger = await pointer(page, 'touch');
  await finger.tap(DELIVER);
  await page.locator('.orders.lit').waitFor();
  await finger.tap('.orders .slot');
  await finger.tap(play(page));
  await expectThreeStars(page);
});

it('is won by keys alone', async () => {
  const page = await openSite();
  await speedUp(page);
  const tabTo = async (locator) => {
    for (let presses = 0; presses < 60; presses++) {
      if (await locator.evaluate((element) => element.matches(':focus'))) return;
      await page.keyboard.press('Tab');
    }
    throw new Error('Tab never got there.');
  };
  await tabTo(page.locator(DELIVER));
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await tabTo(play(page));
  await page.keyboard.press('Space');
  await expectThreeStars(page);
  await tabTo(page.getByRole('button', { name: 'Next level' }));
  await page.keyboard.press('Enter');
  await page.locator('[data-outcome="unfinished"]').waitFor();
});

it('says what is wrong when the starter plan stalls, and again when it has lost', async () => {
  const page = await openSite();
  await play(page).click();
  await page
    .getByRole('alert')
    .filter({ hasText: /Stalled.*no card that spends/ })
    .waitFor();
  await speedUp(page);
  await page.locator('[data-outcome="lost"]').waitFor();
  expect(await page.getByRole('alert').textContent()).toMatch(/0 of \d+ energy was delivered/);
  const cause = /No design has a Deliver card\. Without that problem, the plan would win at tick/;
  await page.getByRole('alert').filter({ hasText: cause }).waitFor();
  await page.getByRole('button', { name: 'Trials', exact: true }).click();
  await page.getByRole('button', { name: 'Run the trials' }).click();
  await expect.poll(() => page.locator('[data-trial]').filter({ hasText: cause }).count()).toBe(3);
});
