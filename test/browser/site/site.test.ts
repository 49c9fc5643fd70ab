import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, inject, it } from 'vitest';
import { BUNDLED } from '../embed/notices.ts';
import { dragDeliver, expectDrawn, siteFolder, useHostPages } from '../embed/pages.ts';
import { cardsOf, playOut } from '../support/hands.ts';

const { newProfile } = useHostPages();

it('makes level 1 playable with under 230 kB, gzipped', async ({ annotate }) => {
  const page = await (await newProfile({ reducedMotion: 'reduce' })).newPage();
  // The typeface is the one thing that the game fetches without waiting for it.
  await page.route(/nunito/, () => {});
  const paths = new Set<string>();
  page.on('response', (response) =>
    paths.add(response.url().slice(inject('site').length) || 'index.html'),
  );
  await page.goto(inject('site'), { waitUntil: 'commit' });
  await expectDrawn(page);
  await dragDeliver(page, page);
  await expect.poll(() => cardsOf(page)).toEqual(['Harvest', 'Deliver']);
  const sizes = [...paths].map((path) => gzipSync(readFileSync(join(siteFolder(), path))).length);
  const bytes = sizes.reduce((sum, size) => sum + size);
  await annotate(`${bytes} bytes`);
  expect(bytes).toBeLessThan(230_000);
  // One careless import brings back all the other levels, or the reader of JSON text.
  const code = [...paths].map((path) => readFileSync(join(siteFolder(), path), 'utf8')).join();
  expect(code.match(/First Harvest|Mud Road|CloseBraceExpected/g)).toEqual(['First Harvest']);
});

it('carries the notices of what it bundles', () => {
  for (const path of ['licences.txt', 'lib/licences.txt']) {
    const notices = readFileSync(join(siteFolder(), path), 'utf8');
    for (const name of BUNDLED) expect(notices).toContain(name);
  }
});

it('says what to do when opened from the disk, built or not, but not while it loads', async () => {
  const page = await (await newProfile()).newPage();
  for (const folder of [siteFolder(), resolve('.')]) {
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    expect(await page.getByText('It needs a web server').isVisible()).toBe(true);
  }
  await page.route(/assets\/.*\.js/, (route) => route.abort());
  await page.goto(inject('site'));
  expect(await page.getByText('It needs a web server').isVisible()).toBe(false);
});

it('has an article whose three games load, and which marks a win', async () => {
  const page = await (await newProfile({ reducedMotion: 'reduce' })).newPage();
  await page.goto(`${inject('site')}article.html`);
  await expect.poll(() => page.locator('hive-loop [data-tick]').count()).toBe(3);
  expect(await page.locator('.notice').count()).toBe(0);
  const last = page.locator('hive-loop').last();
  await last.scrollIntoViewIfNeeded();
  await expectDrawn(last);
  expect(await playOut(last)).toBe('won');
  await page.locator('output[for="cost"]', { hasText: /^Passed in \d+ ticks/ }).waitFor();
});
