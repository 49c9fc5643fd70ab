import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { runTrial } from '../../src/explain/trial-summary.ts';
import { parsePlan } from '../../src/levels/format/plan-format.ts';
import { level, PLAYGROUND, WINNING } from '../game/playground.ts';
import { useBrowser, WITHOUT_WEBGL } from './support/browser.ts';
import { frames, playOut, pointer, tickOf, tilePoint } from './support/hands.ts';
import { addressOf } from './support/links.ts';

const { openSite } = useBrowser(WITHOUT_WEBGL);

const open = (plan = WINNING) =>
  openSite(addressOf(PLAYGROUND, plan), { viewport: { width: 1000, height: 800 } });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const timeline = (page) => page.getByRole('slider', { name: 'Timeline' });
const tile = (page, x, y) => tilePoint(page, PLAYGROUND, { x, y });
const WIN = runTrial(level, parsePlan(WINNING), 0).tick;

async function seek(page, tick) {
  await timeline(page).fill(String(tick));
  await page.locator(`[data-tick="${tick}"]`).waitFor();
}

it('scrubs both ways by pointer and keys, and plots the run', async () => {
  const page = await open();
  await playOut(page);
  expect(await page.locator('.mark-won').count()).toBe(1);
  expect((await page.locator('.plot-goal').getAttribute('points')).split(' ').at(-1)).toBe(
    `${WIN},0.100`,
  );
  const track = await page.locator('.track').boundingBox();
  const at = (tick) => ({ x: track.x + (track.width * tick) / level.tickLimit, y: track.y + 20 });
  const mouse = await pointer(page);
  await mouse.press(at(WIN));
  for (const tick of [20, 60, 40]) {
    await mouse.moveTo(at(tick));
    expect(Math.abs((await tickOf(page)) - tick)).toBeLessThanOrEqual(1);
  }
  await mouse.release();
  for (const [key, tick] of [
    ['Home', 0],
    ['ArrowRight', 1],
    ['End', WIN],
    ['ArrowLeft', WIN - 1],
  ] as const) {
    await page.keyboard.press(key);
    await expect.poll(() => tickOf(page)).toBe(tick);
  }
});

it('keeps the tick on an edit while paused, and shows that moment under the new plan', async () => {
  const page = await open(PLAYGROUND.starter);
  await seek(page, 60);
  expect(await page.locator('.goal-count').textContent()).toBe('0 / 100');
  await (await pointer(page)).drag('[data-drag="order:deliver"]', '.orders .slot');
  await expect.poll(() => page.locator('.goal-count').textContent()).toBe('50 / 100');
  expect(await tickOf(page)).toBe(60);
});

it('says why a creep skipped a card, and where its time goes, and shows traffic', async () => {
  const orders = [{ action: 'deliver' }, { action: 'harvest' }];
  const page = await open({ ...WINNING, designs: [{ ...WINNING.designs[0], orders }] });
  await seek(page, 10);
  await (await pointer(page)).tap(await tile(page, 3, 2));
  const selection = page.getByRole('region', { name: 'Selection' });
  expect(await selection.textContent()).toMatch(
    /Harvester 1.*Load 18 \/ 50.*Health 300 \/ 300.*Deliver: .*Harvest: /,
  );
  expect(await page.locator('.time-use').textContent()).toMatch(
    /working 90%.*walking 10%.*tired 0%.*idle 0%/,
  );
  await seek(page, 0);
  expect(await selection.textContent()).toMatch(/Deliver: it has no energy/);

  await seek(page, 60);
  const picture = async () => {
    await frames(page, 30);
    return page.locator('.map').screenshot();
  };
  const plain = await picture();
  await button(page, 'Traffic heat map').click();
  expect((await picture()).equals(plain)).toBe(false);
});

it('gives the numbers of the tile under the pointer or the cursor', async () => {
  const page = await open();
  const mouse = await pointer(page);
  const readout = () => page.locator('.readout').textContent();
  await mouse.moveTo(await tile(page, 7, 5));
  await expect.poll(readout).toBe('7, 5');
  await mouse.moveTo('.tray');
  await expect.poll(readout).toBe('');
  await page.getByRole('application').press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect.poll(readout).toBe('5, 4');
});

it('forecasts the drop under the pointer, and stops when told to', async () => {
  const page = await open();
  await playOut(page);
  await button(page, 'Restart').click();
  const mouse = await pointer(page);
  const caption = async () => (await page.locator('.caption').allTextContents()).join('');
  const worstTicks = (body) => {
    const plan = parsePlan({ ...WINNING, designs: [{ ...WINNING.designs[0], body }] });
    return Math.max(...[0, 1, 2].map((trial) => runTrial(level, plan, trial).tick));
  };
  const [now, faster] = [[], ['move']].map((more) =>
    worstTicks(['work', 'carry', 'move', ...more]),
  );
  await expect
    .poll(() => page.locator('.scores').textContent())
    .toMatch(`worst trial Ticks: ${now}`);
  await mouse.press('[data-drag="card:1"]');
  await mouse.moveTo(await tile(page, 5, 5));
  await expect
    .poll(caption)
    .toBe('Let go to removewins no trialgets 0% of the way, down from 100%');
  await mouse.moveTo('.parts');
  expect(await caption()).toBe('Cards go in the orders. To remove one, use the tray.');
  await mouse.release();

  await mouse.press('[data-drag="part:move"]');
  await mouse.moveTo('.parts .slot');
  await expect
    .poll(caption)
    .toBe(
      `wins all three trialsTicks ${faster} ${faster === now ? 'same' : `−${now - faster}`}Cost 0 sameCards 2 same`,
    );
  await page.keyboard.press('Escape');
  await mouse.release();

  await button(page, 'Settings').click();
  await page.getByRole('checkbox', { name: /Forecast/ }).click();
  await button(page, 'Close').click();
  await mouse.press('[data-drag="part:move"]');
  await mouse.moveTo('.parts .slot');
  expect(await caption()).toBe('');
});

it('streams a log that filters, keeps errors apart, jumps to a tick and downloads', async () => {
  const second = { name: '<i>Scout</i>', count: 1, body: ['move'], orders: [] };
  const page = await open({
    ...WINNING,
    designs: [...WINNING.designs, second],
    pieces: [
      { type: 'road', x: 9, y: 2 },
      { type: 'container', x: 9, y: 4 },
    ],
  });
  await button(page, 'Log').click();
  await playOut(page);
  await button(page, 'Keep improving').click();
  const lines = page.getByRole('list', { name: 'Log' }).getByRole('button');
  await page.getByRole('searchbox', { name: 'Filter the log' }).fill('BORN scout');
  await expect.poll(() => lines.count()).toBe(1);
  const [, tick] = (await lines.textContent()).match(/^(\d+) <i>Scout<\/i> 1/);
  await lines.click();
  await expect.poll(() => tickOf(page)).toBe(Number(tick));

  await page.getByRole('searchbox').fill('');
  await page.getByRole('button', { name: /^Errors/ }).click();
  expect(await lines.first().textContent()).toMatch(/container/);
  const downloading = page.waitForEvent('download');
  await button(page, 'Download the log').click();
  const text = readFileSync(await (await downloading).path(), 'utf8');
  expect(text).toMatch(/^0\terror\t.*container/m);
  expect(text).toContain(`${tick}\tborn\t<i>Scout</i> 1`);
});
