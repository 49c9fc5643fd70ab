import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { PLAYGROUND } from '../../game/playground.ts';
import { HARVESTER, scriptPlan } from '../../game/scripts.ts';
import { dragDeliver, siteFolder, useHostPages } from '../embed/pages.ts';
import { WITHOUT_PIXELS } from '../support/browser.ts';
import { cardsOf, playOut } from '../support/hands.ts';
import { addressOf, linkOf } from '../support/links.ts';

const { host, newProfile } = useHostPages(WITHOUT_PIXELS);

const button = (page, name) => page.getByRole('button', { name, exact: true });
const assetsOf = (folder) => readdirSync(join(folder, 'assets')).map((name) => `assets/${name}`);
const isControlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** A copy of the site, and a page that has opened it. `files` overrides what is served. */
async function visit(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'hiveloop-site-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(siteFolder(), folder, { recursive: true });
  const server = await host(folder, { files });
  const profile = await newProfile({
    serviceWorkers: 'allow',
    reducedMotion: 'reduce',
    viewport: { width: 760, height: 600 },
  });
  const page = await profile.newPage();
  await page.goto(server.url);
  return { folder, server, profile, page };
}

/** Makes the site a release whose files have new names. The typeface is gone, but keeps its name. */
function release(folder) {
  const changed = assetsOf(folder).filter((path) => !path.includes('nunito'));
  const names = new RegExp(changed.map((path) => path.slice('assets/'.length)).join('|'), 'g');
  const renamed = (text) => text.replace(names, 'next-$&').replace(/(?<=\bid:.)\w{16}/, 'next');
  const paths = ['index.html', 'service-worker.js', ...changed];
  const texts = paths.map((path) => readFileSync(join(folder, path), 'utf8'));
  for (const path of assetsOf(folder)) rmSync(join(folder, path));
  for (const [at, path] of paths.entries()) {
    writeFileSync(join(folder, renamed(path)), renamed(texts[at]));
  }
}

async function expectScriptToWin(page, url) {
  await page.goto(url + addressOf(PLAYGROUND, scriptPlan({ main: HARVESTER })));
  await page.getByRole('textbox', { name: /^Code/ }).waitFor();
  expect(await playOut(page)).toBe('won');
  await page.getByText('All three trials won').waitFor();
}

const isNext = (page) => page.evaluate(() => document.scripts[0].src.includes('/next-'));

/** The assets in each cache. */
const cached = (page) =>
  page.evaluate(async () => {
    const all = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    const keys = await Promise.all(all.map((cache) => cache.keys()));
    return keys.map((each) => each.flatMap(({ url }) => url.match(/assets\/.+/) ?? []).sort());
  });

function setHidden(page, value) {
  return page.evaluate((hidden) => {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, value);
}

it('leaves the embeds alone, and plays cards, scripts and the editor offline after one visit', async () => {
  const { folder, server, page } = await visit();
  await isControlled(page);
  expect(await cached(page)).toEqual([assetsOf(folder).sort()]);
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
  await button(page, 'Levels').first().click();
  await button(page, 'New level').click();
  await page.locator('[data-drag="tool:rock"]').waitFor();
  await expectScriptToWin(page, server.url);
});

it('takes up a download that was cut off', async () => {
  const path = assetsOf(siteFolder()).find((each) => each.includes('script-panel'));
  let refusals = 0;
  let isRefusing = true;
  const files = {
    get [path]() {
      refusals++;
      return isRefusing ? '' : undefined;
    },
  };
  const { folder, page } = await visit(files);
  await expect.poll(() => refusals).toBe(1);
  const isRegistered = async () => Boolean(await navigator.serviceWorker.getRegistration());
  await expect.poll(() => page.evaluate(isRegistered)).toBe(false);
  expect((await cached(page))[0]).not.toContain(path);

  isRefusing = false;
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await isControlled(page);
  expect(await cached(page)).toEqual([assetsOf(folder).sort()]);
});

it('picks up a new release without losing an edit, and leaves an old tab its chunks', async () => {
  const { folder, server, profile, page } = await visit();
  await isControlled(page);
  await dragDeliver(page, page);
  const idle = await profile.newPage();
  await idle.goto(server.url);
  await idle.locator('.map canvas').waitFor();
  release(folder);

  const renewed = idle.waitForEvent('load');
  await setHidden(page, true);
  await setHidden(idle, true);
  await renewed;
  expect(await isNext(idle)).toBe(true);
  await expect.poll(() => cardsOf(idle)).toEqual(['Harvest', 'Deliver']);
  await idle.close();
  await server.close();

  await setHidden(page, false);
  await button(page, 'Levels').click();
  await button(page, 'Close').click();
  expect(await playOut(page)).toBe('won');
  await page.getByRole('button', { name: 'Next level' }).waitFor();
  expect([await isNext(page), (await cached(page)).length]).toEqual([false, 2]);
  await Promise.all([
    page.waitForEvent('load'),
    page.getByRole('button', { name: 'Next level' }).click(),
  ]);
  await page.getByRole('heading', { name: 'Windfall' }).waitFor();
  expect(await isNext(page)).toBe(true);
  await expect.poll(async () => (await cached(page)).length).toBe(1);
  expect((await cached(page))[0].filter((path) => !path.includes('next-'))).toEqual([
    expect.stringContaining('nunito'),
  ]);
  await expectScriptToWin(page, server.url);
});
