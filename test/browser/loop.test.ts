import { expect, it } from 'vitest';
import { PLAYGROUND } from '../game/playground.ts';
import { useBrowser, WITH_MOTION, WITHOUT_PIXELS } from './support/browser.ts';
import { tickOf } from './support/hands.ts';
import { addressOf } from './support/links.ts';

const { newProfile, openSite } = useBrowser(WITHOUT_PIXELS, WITH_MOTION);

const TINY = { viewport: { width: 640, height: 400 } };
const ENDLESS = { ...PLAYGROUND, tickLimit: 20_000 };

/** Counts requests for frames and the frames drawn. `display` then plays frames at any rate. */
function instrument() {
  const realRequest = window.requestAnimationFrame.bind(window);
  const counts = { requests: 0, draws: 0 };
  let waiting = null;
  let now = 0;
  window.counts = counts;
  window.requestAnimationFrame = (callback) => {
    counts.requests++;
    return waiting ? waiting.push(callback) : realRequest(callback);
  };
  const { clear } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.clear = function (...args) {
    counts.draws++;
    if (!waiting) clear.apply(this, args);
  };
  const { drawElements } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.drawElements = function (...args) {
    if (!waiting) drawElements.apply(this, args);
  };
  window.display = async (hertz, seconds) => {
    if (!waiting) {
      waiting = [];
      now = await new Promise(realRequest);
      // The machine's own speed must play no part.
      performance.now = () => now;
    }
    for (let frame = 0; frame < hertz * seconds; frame++) {
      now += 1000 / hertz;
      for (const callback of waiting.splice(0)) callback(now);
    }
  };
}

async function open() {
  const profile = await newProfile(TINY);
  await profile.addInitScript(instrument);
  return openSite(addressOf(ENDLESS), { profile });
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const counts = (page) => page.evaluate(() => ({ ...window.counts }));

async function measure(page, hertz, seconds) {
  const [tick, { draws }] = [await tickOf(page), await counts(page)];
  await page.evaluate((args) => window.display(...args), [hertz, seconds]);
  return { ticks: (await tickOf(page)) - tick, draws: (await counts(page)).draws - draws };
}

it('plays, pauses, steps and restarts, and draws nothing once it has settled', async () => {
  const page = await open();
  await press(page, 'Step');
  await expect.poll(() => tickOf(page)).toBe(1);
  await press(page, 'Play');
  await expect.poll(() => tickOf(page)).toBeGreaterThan(5);
  await press(page, 'Pause');
  const framesInASecond = async () => {
    const before = await counts(page);
    await page.waitForTimeout(1000);
    const after = await counts(page);
    return [after.requests - before.requests, after.draws - before.draws];
  };
  await expect.poll(framesInASecond).toEqual([0, 0]);
  expect((await counts(page)).draws).toBeGreaterThan(0);
  await press(page, 'Restart');
  await expect.poll(() => tickOf(page)).toBe(0);
});

it('keeps its pace on any display, under a frame cap, and after ten minutes away', async () => {
  const page = await open();
  await press(page, 'Play');
  await measure(page, 60, 0.5);
  for (const hertz of [30, 60, 120, 144]) {
    expect(Math.abs((await measure(page, hertz, 2)).ticks - 16)).toBeLessThanOrEqual(1);
  }
  expect((await measure(page, 1 / 600, 600)).ticks).toBeLessThanOrEqual(3);

  const uncapped = await measure(page, 144, 1);
  await press(page, 'Settings');
  await measure(page, 144, 0.1);
  await page.getByRole('combobox', { name: /Frame cap/ }).selectOption('60');
  await measure(page, 144, 0.5);
  const capped = await measure(page, 144, 1);
  expect(Math.abs((capped.draws / uncapped.draws) * 144 - 60)).toBeLessThanOrEqual(1);
  expect(Math.abs(capped.ticks - 8)).toBeLessThanOrEqual(1);
});
