import { expect, inject, it } from 'vitest';
import { useBrowser, WITHOUT_WEBGL } from './support/browser.ts';
import { cardsOf, pointer } from './support/hands.ts';

const { newProfile, openSite } = useBrowser(WITHOUT_WEBGL);

const complaintsOf = (page) => page.locator('.notice, .not-saving').allTextContents();
const isSaved = (page) => page.waitForFunction('localStorage.length === 0');
const add = async (page, action) =>
  (await pointer(page)).drag(`[data-drag="order:${action}"]`, '.orders .slot');

it('saves everything again after the browser has taken its database away', async () => {
  const page = await openSite();
  await add(page, 'deliver');
  await isSaved(page);
  const { devtools } = await pointer(page);
  const { origin } = new URL(inject('site'));
  await devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
  await add(page, 'harvest');
  await isSaved(page);
  expect(await complaintsOf(page)).toEqual([]);
  await page.reload();
  await expect.poll(() => cardsOf(page)).toEqual(['Harvest', 'Deliver', 'Harvest']);
});

it('keeps no other tab waiting when it is frozen in the middle of a save', async () => {
  const profile = await newProfile();
  const page = await openSite('', { profile });
  await isSaved(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      IDBObjectStore.prototype.put = put;
      const linger = () => this.count().addEventListener('success', linger);
      linger();
      window.isSaving = true;
      return put.apply(this, args);
    };
  });
  await add(page, 'deliver');
  await page.waitForFunction('window.isSaving');
  // Playwright keeps every page in view, and Chromium freezes only hidden ones.
  await page.evaluate('document.dispatchEvent(new Event("freeze"))');
  const other = await openSite('', { profile });
  expect([await cardsOf(other), await complaintsOf(other)]).toEqual([['Harvest', 'Deliver'], []]);
  await other.close();
  await page.evaluate('document.dispatchEvent(new Event("resume"))');
  await add(page, 'harvest');
  await isSaved(page);
  expect(await complaintsOf(page)).toEqual([]);
});
