import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { WORKER } from '../../../src/build/bundles.ts';
import { offline } from '../../../src/build/offline.ts';
import { cardsOf, playOut } from '../support/hands.ts';
import { linkOf } from '../support/links.ts';
import { dragDeliver, siteFolder, useHostPages } from './pages.ts';

const { host, newProfile } = useHostPages();

/** A copy of the site, and a profile that has visited it once. */
async function visitOnce() {
  const folder = mkdtempSync(join(tmpdir(), 'hiveloop-site-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(siteFolder(), folder, { recursive: true });
  const server = await host(folder);
  const profile = await newProfile({
    serviceWorkers: 'allow',
    reducedMotion: 'reduce',
    viewport: { width: 760, height: 600 },
  });
  const page = await profile.newPage();
  await page.goto(server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return { folder, server, profile, page };
}

/** Replaces the site with a release whose scripts all have new names, and links only on demand. */
function release(outDir) {
  const output = {
    entryFileNames: 'assets/next-[hash].js',
    chunkFileNames: 'assets/next-[name]-[hash].js',
  };
  return build({
    configFile: false,
    logLevel: 'error',
    base: './',
    worker: WORKER,
    // The test runner's environment would make this a development build.
    define: { 'import.meta.env.PROD': 'true' },
    plugins: [offline({ publicFiles: [], onDemand: /storage\/links/ })],
    build: { outDir, emptyOutDir: true, rolldownOptions: { output } },
  });
}

const isNext = (page) => page.evaluate(() => document.scripts[0].src.includes('/next-'));

const cached = (page) =>
  page.evaluate(async () => {
    const all = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    return Promise.all(all.map(async (cache) => (await cache.keys()).map(({ url }) => url).join()));
  });

function setHidden(page, value) {
  return page.evaluate((hidden) => {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, value);
}

it('leaves the embeds alone, and plays offline after one visit', async () => {
  const { server, page } = await visitOnce();
  const answered = [];
  page.on('response', (response) => response.fromServiceWorker() && answered.push(response.url()));
  await page.goto(`${server.url}embed.html?level=windfall`);
  await page.getByRole('heading', { name: 'Windfall' }).waitFor();
  expect(answered.filter((url) => /embed|lib\//.test(url))).toEqual([]);

  await server.close();
  await page.goto(`${server.url}?level=first-harvest`);
  await dragDeliver(page, page);
  expect(await playOut(page)).toBe('won');
  await page.getByRole('button', { name: 'Next level' }).waitFor();
  expect(await linkOf(page)).toContain('#play=1.');
});

it('picks up a new release without losing an edit, and leaves an old tab its chunks', async () => {
  const { folder, server, profile, page } = await visitOnce();
  await dragDeliver(page, page);
  const idle = await profile.newPage();
  await idle.goto(server.url);
  await idle.locator('.map canvas').waitFor();
  await release(folder);

  const renewed = idle.waitForEvent('load');
  await setHidden(page, true);
  await setHidden(idle, true);
  await renewed;
  expect(await isNext(idle)).toBe(true);
  await expect.poll(() => cardsOf(idle)).toEqual(['Harvest', 'Deliver']);
  await idle.close();

  await setHidden(page, false);
  expect(await playOut(page)).toBe('won');
  await page.getByRole('button', { name: 'Next level' }).waitFor();
  expect([await isNext(page), (await cached(page)).length]).toEqual([false, 2]);
  await Promise.all([
    page.waitForEvent('load'),
    page.getByRole('button', { name: 'Next level' }).click(),
  ]);
  await page.getByRole('heading', { name: 'Windfall' }).waitFor();
  expect(await isNext(page)).toBe(true);
  await expect.poll(() => cached(page)).toEqual([expect.not.stringContaining('links')]);

  const link = await linkOf(page);
  await expect.poll(() => cached(page)).toEqual([expect.stringContaining('links')]);
  await server.close();
  await page.reload();
  expect([await isNext(page), await linkOf(page)]).toEqual([true, link]);
});
