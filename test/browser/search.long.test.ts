import { expect, it } from 'vitest';
import { button, expectInView, sized } from './sizes/in-view.ts';
import { useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { cardsOf, playOut } from './support/hands.ts';

const { openSite } = useBrowser(WITHOUT_PIXELS);

it('nudges a lost plan in two steps, by keys, and leaves the plan in view', async () => {
  const page = await openSite('', sized(600, 400));
  const nudge = page.getByRole('region', { name: 'Nudge' });
  const pressNext = async () => {
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
  };
  expect(await playOut(page)).toBe('lost');
  expect(await nudge.count()).toBe(0);
  await button(page, 'Nudge').press('Enter');
  await nudge.getByRole('status').getByText('Look at the orders of').waitFor();
  expect(await nudge.textContent()).not.toContain('Deliver');
  const ring = (element) => getComputedStyle(element).outlineStyle;
  expect(await page.locator('.orders').evaluate(ring)).toBe('solid');

  await pressNext();
  await nudge.getByText('Then it passes').waitFor();
  await expectInView(nudge, page.locator('.orders'), page.locator('.map'));
  await pressNext();
  await page.getByText('This plan wins').waitFor();
  expect(await cardsOf(page)).toContain('Deliver');
  await button(page, 'Undo').click();
  await expect.poll(() => cardsOf(page)).toEqual(['Harvest']);
  await expect.poll(() => page.workers()).toEqual([]);
});

it('finds an author a plan, a shortcut and pars, and ends its workers at Stop', async () => {
  const page = await openSite();
  await button(page, 'Levels').click();
  await button(page, 'New level').click();
  await button(page, 'Find a plan').click();
  await page.getByText('This level can be won').waitFor();
  await page.getByText(/One edit of the starter passes: Add “Deliver/).waitFor();
  await button(page, 'Stop').click();
  await expect.poll(() => page.workers()).toEqual([]);

  await button(page, 'Take these pars').click();
  await button(page, 'Pars taken').waitFor();
  await button(page, 'Open the plan').click();
  expect(await playOut(page)).toBe('won');
  await page.getByRole('img', { name: 'Star earned' }).first().waitFor();
  await page.getByRole('img', { name: 'A chart of Ticks and Cost' }).waitFor();
});
