import { readFileSync } from 'node:fs';
import { expect, inject, it } from 'vitest';
import { dragDeliver, heard, hears, useHostPages } from './embed/pages.ts';
import { WITHOUT_PIXELS } from './support/browser.ts';
import { cardsOf, playOut } from './support/hands.ts';
import { linkOf } from './support/links.ts';

const { newProfile, openPage, openSite } = useHostPages(WITHOUT_PIXELS);

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

async function backupFrom(page, scope) {
  const downloading = page.waitForEvent('download');
  await button(scope, 'Download a backup').click();
  return JSON.parse(readFileSync(await (await downloading).path(), 'utf8'));
}

it('erases the site’s work in every tab, after a backup, and stands as on a first visit', async () => {
  const profile = await newProfile({ reducedMotion: 'reduce' });
  await profile.addInitScript(() => {
    window.asked = 0;
    if (isSecureContext) navigator.storage.persist = async () => ++asked < 0;
  });
  const page = await openSite('', { profile });
  await dragDeliver(page, page);
  const link = await linkOf(page);
  expect(await page.evaluate('asked')).toBe(0);
  await playOut(page);
  await page.waitForFunction('asked === 1');
  const other = await openSite(link.slice(inject('site').length), { profile });

  await page.bringToFront();
  expect(await page.locator('.notice').count()).toBe(0);
  await button(page, 'Saved plans').click();
  await button(page, 'Erase my work').click();
  expect(await backupFrom(page, page)).toMatchObject({ plans: [{}], progress: [{}] });
  await button(page, 'Erase everything').click();
  for (const tab of [page, other]) {
    await tab.locator('.notice', { hasText: 'Your work has been erased' }).waitFor();
    expect([await cardsOf(tab), tab.url()]).toEqual([['Harvest'], inject('site')]);
    expect(await button(tab, 'Undo').getAttribute('aria-disabled')).toBe('true');
  }
  await other.close();
  await button(page, 'Settings').click();
  await button(page, 'Erase my work').click();
  expect(await backupFrom(page, page)).toMatchObject({ plans: [], progress: [], setAside: [] });
  await button(page, 'Cancel').click();

  await dragDeliver(page, page);
  await page.reload();
  await expect.poll(() => cardsOf(page)).toEqual(['Harvest', 'Deliver']);
});

it('advises a backup in another site’s frame, and erases there for the next player', async () => {
  const { page } = await openPage(
    `<iframe src="${inject('site')}embed.html" width="740" height="600"></iframe>`,
    { library: null },
  );
  const game = page.frameLocator('iframe');
  for (const player of [1, 2]) {
    await dragDeliver(page, game);
    await playOut(game);
    await hears(page, 'win', player);
    await game.locator('.notice', { hasText: 'only until you quit' }).waitFor();
    expect(await backupFrom(page, game)).toMatchObject({ plans: [{}], progress: [{}] });
    await button(game, 'Settings').click();
    await button(game, 'Erase my work').click();
    await button(game, 'Erase everything').click();
    const { plan } = await hears(page, 'ready', player + 1);
    expect([plan.designs[0].orders.length, await cardsOf(game)]).toEqual([1, ['Harvest']]);
    await game.locator('.game:focus').waitFor();
  }
  expect(await heard(page, 'error')).toEqual([]);
});
