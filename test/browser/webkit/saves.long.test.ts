import { join } from 'node:path';
import { expect, inject, onTestFinished } from 'vitest';
import { serve } from '../support/server.ts';
import { itInWebKit, openWebKit } from '../support/webkit.ts';

const cardsOf = (page) => page.texts('.card-words > b');
const complaintsOf = (page) => page.texts('.notice, .not-saving');
const add = (page, action) => page.drag(`[data-drag="order:${action}"]`, '.orders .slot');

/** The site, and a page that is not the game. */
async function serveSite() {
  const files = { 'away.html': '<!doctype html><h1>Away</h1>' };
  const site = await serve(join(inject('built'), 'site'), { files });
  onTestFinished(site.close);
  return site.url;
}

/** Runs in the page. It leaves at the next write, which is kept busy as on a slow disk. */
function leaveWhileSaving() {
  const { put } = IDBObjectStore.prototype;
  let isSlow = true;
  addEventListener('pageshow', ({ persisted }) => {
    isSlow = false;
    window.wasRestored = persisted;
  });
  IDBObjectStore.prototype.put = function (...args) {
    IDBObjectStore.prototype.put = put;
    const linger = () => isSlow && this.count().addEventListener('success', linger);
    linger();
    location.href = 'away.html';
    return put.apply(this, args);
  };
}

async function editAndLeave() {
  const [url, page] = [await serveSite(), await openWebKit()];
  await page.goto(url);
  await add(page, 'deliver');
  await page.waitFor('findAll(".card-words").length === 2 && localStorage.length === 0');
  await page.evaluate(leaveWhileSaving);
  await add(page, 'harvest');
  await page.waitFor('document.querySelector("h1")?.textContent === "Away"');
  return { url, page };
}

itInWebKit('opens with all the work after a page was left in the middle of a save', async () => {
  const { url, page } = await editAndLeave();
  await page.goto(`${url}?level=first-harvest`);
  await page.waitFor('findAll("[data-tick]").length');
  expect(await complaintsOf(page)).toEqual([]);
  expect(await cardsOf(page)).toEqual(['Harvest', 'Deliver', 'Harvest']);

  // The first page comes back to find that the second has gone on with its plan.
  await add(page, 'deliver');
  await page.waitFor('findAll(".card-words").length === 4 && localStorage.length === 0');
  await page.evaluate('history.go(-2)');
  await page.waitFor('window.wasRestored');
  await expect.poll(() => cardsOf(page)).toEqual(['Harvest', 'Deliver', 'Harvest', 'Deliver']);
  await page.drag('[role][data-drag="card:0"]', '.tray');
  await page.waitFor('findAll(".card-words").length === 3 && localStorage.length === 0');
  expect(await complaintsOf(page)).toEqual([]);
});

itInWebKit('finishes the save when the page comes back, and keeps its undo', async () => {
  const { page } = await editAndLeave();
  await page.send('back');
  await page.waitFor('window.wasRestored && localStorage.length === 0');
  await page.click('[aria-label="Undo"]');
  await page.waitFor('findAll(".card-words").length === 2 && localStorage.length === 0');
  expect(await complaintsOf(page)).toEqual([]);
  await page.send('refresh');
  await expect.poll(() => cardsOf(page)).toEqual(['Harvest', 'Deliver']);
});

itInWebKit('erases the work, also from a page that waits in the back/forward cache', async () => {
  const { url, page } = await editAndLeave();
  await page.goto(`${url}?level=first-harvest`);
  await page.click('[aria-label="Settings"]');
  await page.click('button', 'Erase my work');
  await page.click('button', 'Erase everything');
  await expect.poll(() => cardsOf(page)).toEqual(['Harvest']);
  await page.evaluate('history.go(-2)');
  await page.waitFor('window.wasRestored');
  await expect.poll(() => complaintsOf(page)).toEqual([expect.stringMatching(/has been erased/)]);
  expect(await cardsOf(page)).toEqual(['Harvest']);
  await page.send('refresh');
  await expect.poll(() => cardsOf(page)).toEqual(['Harvest']);
});
