import { readFileSync } from 'node:fs';
import { expect, inject, it } from 'vitest';
import { useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { cardsOf, playOut, pointer } from './support/hands.ts';
import { linkOf } from './support/links.ts';

const { newProfile, openSite } = useBrowser(WITHOUT_PIXELS);

const button = (page, name) => page.getByRole('button', { name, exact: true });
const notice = (page) => page.locator('.notice').last().textContent();
const add = async (page, action) =>
  (await pointer(page)).drag(`[data-drag="order:${action}"]`, '.orders .slot');

async function planNames(page) {
  await button(page, 'Saved plans').click();
  await page.getByRole('dialog').waitFor();
  const names = await page
    .getByRole('textbox', { name: 'Plan name' })
    .evaluateAll((boxes) => boxes.map((box) => box.value));
  await button(page, 'Close').click();
  return names.toSorted();
}

async function dropFile(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.locator('.map').dispatchEvent('drop', { dataTransfer });
}

it('loses nothing when the tab closes before the next frame', async () => {
  const profile = await newProfile();
  const page = await openSite('', { profile });
  await page.locator('[data-drag="order:deliver"]').focus();
  await page.evaluate(() => {
    window.requestAnimationFrame = () => 0;
  });
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await page.close();
  expect(await cardsOf(await openSite('', { profile }))).toEqual(['Harvest', 'Deliver']);
});

it('keeps both versions when two tabs edit one plan, and says so', async () => {
  const profile = await newProfile();
  const first = await openSite('', { profile });
  await add(first, 'deliver');
  const second = await openSite('', { profile });
  await add(second, 'harvest');
  await first.bringToFront();
  await add(first, 'deliver');
  await expect.poll(() => notice(first)).toMatch(/changed in another tab/);
  const third = await openSite('', { profile });
  expect(await planNames(third)).toEqual(['My plan', 'My plan (copy)']);
  expect(await cardsOf(third)).toEqual(['Harvest', 'Deliver', 'Deliver']);
  await button(third, 'Saved plans').click();
  await button(third, 'Open My plan').click();
  await expect.poll(() => cardsOf(third)).toEqual(['Harvest', 'Deliver', 'Harvest']);
});

it.each([
  [
    'blocks',
    () =>
      Object.defineProperty(window, 'indexedDB', {
        get: () => {
          throw new DOMException('No.', 'SecurityError');
        },
      }),
  ],
  [
    'is full',
    () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('No.', 'QuotaExceededError');
      };
    },
  ],
])('plays on and says that it is not saving when storage %s', async (words, breakStorage) => {
  const profile = await newProfile();
  await profile.addInitScript(breakStorage);
  const page = await openSite('', { profile });
  await add(page, 'deliver');
  expect(await page.locator('.not-saving').textContent()).toMatch(
    new RegExp(`^Not saving: .*${words}`),
  );
  expect(await playOut(page)).toBe('won');
});

it('sets a damaged record aside, and loads the rest', async () => {
  const page = await openSite();
  await add(page, 'deliver');
  await page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const [{ name }] = await indexedDB.databases();
    const database = await done(indexedDB.open(name));
    const [store] = database.objectStoreNames;
    await done(
      database
        .transaction(store, 'readwrite')
        .objectStore(store)
        .put({ version: 1, plan: 'mangled beyond repair' }, 'plan:broken'),
    );
    database.close();
  });
  await page.reload();
  await expect.poll(() => notice(page)).toMatch(/set aside 1 damaged record/);
  expect(await cardsOf(page)).toEqual(['Harvest', 'Deliver']);
  await button(page, 'Saved plans').click();
  const downloading = page.waitForEvent('download');
  await button(page, 'Export everything').click();
  expect(readFileSync(await (await downloading).path(), 'utf8')).toContain('mangled beyond repair');
});

it('exports everything, and imports it by picker or by drop', async () => {
  const page = await openSite();
  await add(page, 'deliver');
  await playOut(page);
  await button(page, 'Next level').waitFor();
  await button(page, 'Saved plans').click();
  await page.getByRole('textbox', { name: 'Plan name' }).fill('<img src=x onerror=alert(1)>');
  await page.keyboard.press('Enter');
  const downloading = page.waitForEvent('download');
  await button(page, 'Export everything').click();
  const path = await (await downloading).path();

  const picked = await openSite();
  await button(picked, 'Saved plans').click();
  const choosing = picked.waitForEvent('filechooser');
  await button(picked, 'Import a file').click();
  await (await choosing).setFiles(path);
  await expect.poll(() => notice(picked)).toBe('Imported 1 plan and 1 passed level.');
  expect([await cardsOf(picked), await planNames(picked)]).toEqual([
    ['Harvest', 'Deliver'],
    ['<img src=x onerror=alert(1)>'],
  ]);

  const dropped = await openSite();
  await dropFile(dropped, 'cut.json', readFileSync(path, 'utf8').slice(0, 200));
  await expect.poll(() => notice(dropped)).toMatch(/“cut.json” was not imported.*cut off/);
  await dropFile(dropped, 'save.json', readFileSync(path, 'utf8'));
  await expect.poll(() => cardsOf(dropped)).toEqual(['Harvest', 'Deliver']);
});

it('opens a link without touching the visitor’s own plan, and names what is wrong with a bad one', async () => {
  const author = await openSite();
  await add(author, 'deliver');
  const fragment = (await linkOf(author)).slice(inject('site').length);

  const profile = await newProfile();
  const visitor = await openSite('', { profile });
  await add(visitor, 'harvest');
  await visitor.goto(inject('site') + fragment);
  await expect.poll(() => cardsOf(visitor)).toEqual(['Harvest', 'Deliver']);
  await add(visitor, 'deliver');
  await visitor.reload();
  await expect.poll(() => cardsOf(visitor)).toEqual(['Harvest', 'Deliver', 'Deliver']);
  expect(await planNames(visitor)).toEqual(['My plan', 'Shared plan']);

  for (const [bad, cause] of [
    [fragment.slice(0, -20), /cut off/],
    [fragment.replace('play=1', 'play=9'), /newer/],
  ] as const) {
    const page = await openSite(bad, { profile });
    expect(await notice(page)).toMatch(cause);
    expect(await cardsOf(page)).toHaveLength(3);
    await page.close();
  }
});
