import { expect, it } from 'vitest';
import { PLAYGROUND, WINNING } from '../game/playground.ts';
import { useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { playOut, pointer } from './support/hands.ts';
import { addressOf } from './support/links.ts';

const { newProfile, openSite } = useBrowser(WITHOUT_PIXELS);

/** While `window.sabotage` is set, new workers run it when they are given the second trial. */
function sabotageWorkers(sabotage) {
  window.sabotage = sabotage;
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => {
    const trap = `addEventListener('message', ({ data }) => { if (JSON.stringify(data).includes('"trial":1')) { ${window.sabotage} } });`;
    return createObjectURL(window.sabotage ? new Blob([trap, blob], { type: blob.type }) : blob);
  };
}

async function startTrials(sabotage) {
  const profile = await newProfile();
  await profile.addInitScript(sabotageWorkers, sabotage);
  const page = await openSite(addressOf(PLAYGROUND, WINNING), { profile });
  await page.getByRole('button', { name: 'Trials', exact: true }).click();
  await page.getByRole('button', { name: 'Run the trials' }).click();
  return page;
}

const statuses = (page) =>
  page.locator('[data-trial]').evaluateAll((rows) => rows.map((row) => row.dataset.trial));

it('cancels a stuck trial, and lets the other two finish', async () => {
  const page = await startTrials('for (;;);');
  await expect.poll(() => statuses(page)).toEqual(['won', 'running', 'won']);
  const workers = page.workers().length;
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => statuses(page)).toEqual(['won', 'cancelled', 'won']);
  await expect.poll(() => page.workers().length).toBeLessThan(workers);
  expect(await page.getByRole('button', { name: 'See the result' }).count()).toBe(0);
});

it('reports a crashed worker, and replaces it', async () => {
  const page = await startTrials(
    `setTimeout(() => { throw new Error('sabotaged'); }); self.postMessage = () => {};`,
  );
  await expect
    .poll(() => page.locator('[data-trial]').nth(1).textContent())
    .toMatch(/Crashed.*sabotaged/);
  await page.evaluate(() => {
    window.sabotage = '';
  });
  // Idle workers still carry the trap, and are let go after a few seconds.
  await expect.poll(() => page.workers().length, { timeout: 90_000 }).toBe(0);
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect.poll(() => statuses(page)).toEqual(['won', 'won', 'won']);
});

it('passes only when all three are won, lets the lost one be watched, and keeps the bests', async () => {
  const trials = [{ seed: 1 }, { seed: 2 }, { seed: 3, sourceEnergy: 0 }];
  const page = await openSite(addressOf({ ...PLAYGROUND, trials, tickLimit: 200 }, WINNING));
  await playOut(page);
  await expect.poll(() => statuses(page)).toEqual(['won', 'won', 'lost']);
  await page.getByRole('button', { name: 'Watch' }).nth(2).click();
  await page.locator('[data-outcome="lost"]').waitFor();
  expect(await page.locator('.legend').textContent()).toContain('trial 3');

  const fair = await openSite(addressOf(PLAYGROUND));
  await (await pointer(fair)).drag('[data-drag="order:deliver"]', '.orders .slot');
  await playOut(fair);
  await fair.getByText('All three trials won').waitFor();
  await fair.reload();
  await fair.getByRole('button', { name: 'Trials', exact: true }).click();
  expect(await fair.locator('.bests').textContent()).toMatch(
    /Ticks \d+ par 70.*Cost 0 par 0.*Cards 2 par 2/,
  );
});
