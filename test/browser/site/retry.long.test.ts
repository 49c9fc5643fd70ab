import { expect, it } from 'vitest';
import { PLAYGROUND } from '../../game/playground.ts';
import { HARVESTER, scriptPlan } from '../../game/scripts.ts';
import { CORS, dragDeliver, siteFolder, useHostPages } from '../embed/pages.ts';
import { WITHOUT_PIXELS } from '../support/browser.ts';
import { playOut } from '../support/hands.ts';
import { addressOf, linkOf } from '../support/links.ts';
import { createOutage } from './outage.ts';

const { host, newProfile, openPage } = useHostPages(WITHOUT_PIXELS);

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function unreliableSite() {
  const outage = createOutage();
  const { url } = await host(siteFolder(), { files: outage.files, headers: CORS });
  return { url, outage };
}

it('loads the room, a link, a script and its panel after each has failed, with no reload', async () => {
  const { url, outage } = await unreliableSite();
  const page = await (await newProfile({ reducedMotion: 'reduce' })).newPage();
  let loads = 0;
  page.on('load', () => loads++);
  outage.start(/\/(?!index-)[^/]+$/);
  await page.goto(url + addressOf(PLAYGROUND, scriptPlan({ main: HARVESTER })));
  await page.getByRole('heading', { name: 'The game could not start' }).waitFor();

  outage.end();
  // The last two are not asked for by name: the worker's chunk and the panel import them.
  outage.start(/\/(overlay|thread|use-styles)-/);
  await button(page, 'Try again').click();
  await page.locator('.panel').getByText('could not be loaded').waitFor();

  outage.end();
  await button(page, 'Try again').click();
  await page.getByRole('textbox', { name: /^Code/ }).waitFor();
  await page.getByText('Press Play to try again').first().waitFor();
  expect(await playOut(page)).toBe('won');
  await page.getByText('All three trials won').waitFor();
  await page.locator('.script-overlay').waitFor({ state: 'attached' });
  expect(loads).toBe(1);
});

it('opens a dialog and runs the trials of an embed after they have failed twice', async () => {
  const { url, outage } = await unreliableSite();
  const { page, game } = await openPage(
    `<script src="${url}lib/classic/hiveloop.js" async></script><hive-loop></hive-loop>`,
    { library: null },
  );
  await game.locator('.map canvas').waitFor();
  outage.start();
  await dragDeliver(page, game);
  for (const _attempt of [1, 2]) {
    await button(game, 'Share').click();
    const notice = game.locator('.notice', { hasText: 'could not be loaded' });
    await notice.getByRole('button').click();
    await notice.waitFor({ state: 'detached' });
  }
  expect(await playOut(game)).toBe('won');
  const retries = button(game, 'Retry');
  await expect.poll(() => retries.count()).toBe(3);

  outage.end();
  for (const _trial of [1, 2, 3]) await retries.first().click();
  await game.getByText('All three trials won').waitFor();
  expect(await linkOf(game)).toContain('#play=1.');
});
