import { expect, it } from 'vitest';
import { writeLink } from '../../../src/storage/links.ts';
import { fixture, level, plan } from '../../fixtures/samples.ts';
import { HARVESTER } from '../../game/scripts.ts';
import { cardsOf, frames, playOut, tickOf } from '../support/hands.ts';
import {
  dragDeliver,
  expectDrawn,
  heard,
  hears,
  SOLUTION,
  SOLUTION_TEXT,
  setAttributes,
  useHostPages,
} from './pages.ts';

const { host, openPage } = useHostPages();

const TAG = '<hive-loop level="first-harvest"></hive-loop>';
const background = (game) =>
  game.locator('.game').evaluate((root) => getComputedStyle(root).backgroundColor);

it('plays from one tag, with its workers from another origin, and wins once for a plan', async () => {
  const { page, game } = await openPage(TAG, { device: { serviceWorkers: 'allow' } });
  const workers = [];
  page.on('worker', (worker) => workers.push(worker));
  expect((await hears(page, 'ready')).level).toBe('first-harvest');
  await dragDeliver(page, game);
  const changed = await hears(page, 'planchange');
  expect(changed.plan.designs).toEqual(SOLUTION.designs);
  expect(await playOut(game)).toBe('won');
  expect(await hears(page, 'win')).toMatchObject({
    plan: changed.plan,
    scores: { cost: 0, cards: 2 },
  });
  expect(workers.length).toBeGreaterThan(0);

  await game.getByRole('button', { name: 'Undo' }).click();
  await game.getByRole('button', { name: 'Redo' }).click();
  await hears(page, 'planchange', 3);
  await game.evaluate((element) => element.seek(0));
  await playOut(game);
  await game
    .locator('[data-announcer]', { hasText: 'The level is passed' })
    .waitFor({ state: 'attached' });
  expect(await heard(page, 'win')).toHaveLength(1);
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
});

it('follows each attribute as it changes', async () => {
  const { page, game } = await openPage(TAG);
  await hears(page, 'ready');
  const dark = await background(game);
  await setAttributes(game, { theme: 'light', 'frame-cap': '24', speed: 'max', readonly: '' });
  await expect.poll(() => background(game)).not.toBe(dark);
  expect(await game.getByRole('combobox', { name: 'Speed' }).inputValue()).toBe('Infinity');
  expect(await game.getByRole('button', { name: 'Undo' }).count()).toBe(0);
  await game.getByRole('button', { name: 'Settings' }).click();
  expect(await game.getByRole('combobox', { name: 'Frame cap' }).inputValue()).toBe('24');
  await game.getByRole('button', { name: 'Close' }).click();

  await setAttributes(game, {
    theme: null,
    'frame-cap': null,
    level: 'level-v1.json',
    plan: 'plan-v1.json',
  });
  expect(await hears(page, 'ready', 2)).toMatchObject({ level: 'small-pond', plan });
  await expect.poll(() => background(game)).toBe(dark);
  await setAttributes(game, {
    level: `https://example.org/#${writeLink({ level, plan })}`,
    plan: null,
  });
  expect(await hears(page, 'ready', 3)).toMatchObject({ level: 'small-pond', plan });
  await setAttributes(game, { level: 'First-Harvest', plan: SOLUTION_TEXT, autoplay: '' });
  await hears(page, 'win');
  expect(await heard(page, 'ready')).toHaveLength(4);
  expect([await heard(page, 'planchange'), await heard(page, 'error')]).toEqual([[], []]);
});

it('puts saved work before the given plan, by article and by key, with a way back', async () => {
  const { page, game, url } = await openPage(TAG);
  await dragDeliver(page, game);
  await hears(page, 'planchange');
  const cardsWhenReady = async (count = 1) =>
    (await hears(page, 'ready', count)).plan.designs[0].orders.length;
  await page.goto(`${url}other.html`);
  expect(await cardsWhenReady()).toBe(1);
  await page.goto(`${url}index.html?utm_source=mail#part-2`);
  expect(await cardsWhenReady()).toBe(2);
  await setAttributes(game, { 'storage-key': 'second-try' });
  expect(await cardsWhenReady(2)).toBe(1);

  const given = {
    ...SOLUTION,
    designs: [{ ...SOLUTION.designs[0], orders: [{ action: 'deliver' }] }],
  };
  await setAttributes(game, { 'storage-key': null, plan: JSON.stringify(given) });
  expect(await cardsWhenReady(3)).toBe(2);
  await game.getByRole('button', { name: 'Saved plans' }).click();
  await game.getByRole('button', { name: 'Reset to the starter' }).click();
  await expect.poll(() => cardsOf(game)).toEqual(['Deliver']);
});

it('names the cause of each failure, in the element and in an event that does not bubble', async () => {
  const closed = await host('test/fixtures');
  const files = {
    'page.json': '<html>',
    'huge.json': ' '.repeat(2_000_001),
    'cut.json': '{"version": 1',
  };
  const script = `<script type="module">
    window.onerror = () => { window.hasBubbled = true };
    document.querySelector('hive-loop').addEventListener('error', () => { window.wasEarly = true });
  </script>`;
  const { page, game } = await openPage(`<hive-loop level="nowhere"></hive-loop>${script}`, {
    files,
  });
  const causes = [
    ['nowhere', 'no level called "nowhere"'],
    ['missing.json', 'missing.json: the server answered 404'],
    ['page.json', 'a web page, not JSON'],
    ['huge.json', 'larger than the limit of 2 MB'],
    ['cut.json', 'a closing } is missing'],
    [`${closed.url}level-v1.json`, 'no CORS header'],
    ['http://', 'not a valid URL'],
    ['play=1.90.abc.de', 'The link is cut off'],
    ['', 'The level is empty'],
  ];
  for (const [index, [value, cause]] of causes.entries()) {
    await setAttributes(game, { level: value });
    expect((await hears(page, 'error', index + 1)).message).toContain(cause);
    expect(await game.getByRole('alert').textContent()).toContain(cause);
  }
  expect(await page.evaluate(() => [window.wasEarly, window.hasBubbled])).toEqual([
    true,
    undefined,
  ]);

  await setAttributes(game, { level: 'first-harvest', speed: 'fast' });
  await game.locator('.notice', { hasText: 'The speed option is "fast"' }).waitFor();
  await setAttributes(game, { speed: '2' });
  await game.locator('.notice').waitFor({ state: 'detached' });
});

it('fetches the level, the plan and the art side by side, with progress', async () => {
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const wide = Buffer.from(`\uFEFF${fixture('plan-v1.json')}`, 'utf16le');
  const files = {
    'l.json': held.then(() => fixture('level-v1.json')),
    'p.json': held.then(() => wide),
  };
  const { page } = await openPage('', { files });
  const asked = ['l.json', 'p.json', 'room-view'].map((name) =>
    page.waitForRequest((request) => request.url().includes(name)),
  );
  await page.evaluate(() => {
    document.body.innerHTML = '<hive-loop level="l.json" plan="p.json"></hive-loop>';
  });
  await Promise.all(asked);
  await expect.poll(() => page.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('50');
  release();
  expect((await hears(page, 'ready')).plan).toEqual(plan);
});

it('plays on through a move in the page, and starts again after a removal', async () => {
  const { page, game, lib } = await openPage(`${TAG}<div id="there"></div>`);
  await game.evaluate((element) => element.seek(9));
  await expect.poll(() => tickOf(game)).toBe(9);
  await game.evaluate((element) => there.append(element));
  await dragDeliver(page, game);
  await hears(page, 'planchange');
  expect(await tickOf(game)).toBe(9);

  const plan = await game.evaluate(async (element) => {
    element.remove();
    await new Promise(requestAnimationFrame);
    document.body.append(element);
    return element.getPlan();
  });
  expect(plan.designs).toEqual(SOLUTION.designs);
  // A second copy of the library finds the element defined.
  await page.evaluate(`import("${lib}?again").then(() => {})`);
});

it('has a size of its own, lays out by its width, takes colours and goes full screen', async () => {
  const { page, game } = await openPage(TAG);
  await hears(page, 'ready');
  const isSheet = async () =>
    (await game.locator('.panel').boundingBox()).x <
    (await game.locator('.map').boundingBox()).x + 20;
  expect(await game.boundingBox()).toMatchObject({ width: 744, height: 520 });
  expect((await game.locator('.layout').boundingBox()).height).toBe(520);
  expect(await isSheet()).toBe(false);
  await setAttributes(game, { style: 'width: 360px; --hiveloop-background: rgb(1, 2, 3)' });
  expect([await isSheet(), await background(game)]).toEqual([true, 'rgb(1, 2, 3)']);
  expect((await game.locator('.layout').boundingBox()).height).toBe(720);
  await expectDrawn(game);
  await setAttributes(game, { style: 'width: 700px; height: 450px' });
  expect((await game.locator('.game').boundingBox()).height).toBe(450);

  await game.getByRole('button', { name: 'Full screen' }).click();
  await page.waitForFunction(() => document.fullscreenElement !== null);
  await frames(page);
  expect(await game.locator('.game').boundingBox()).toMatchObject({ x: 0, y: 0 });
});

it('starts from a script, given as code or by URL, with its worker from another origin', async () => {
  const { page, game } = await openPage(TAG);
  await hears(page, 'ready');
  const url = await page.evaluate((code) => URL.createObjectURL(new Blob([code])), HARVESTER);
  for (const [count, script, code] of [
    [2, 'console.log(1)', 'console.log(1)'],
    [3, url, HARVESTER],
  ]) {
    await setAttributes(game, { script });
    expect((await hears(page, 'ready', count)).plan.script.modules).toEqual([
      { name: 'main', code },
    ]);
  }
  expect(await playOut(game)).toBe('won');
  expect((await hears(page, 'win')).plan.script.modules).toHaveLength(1);
});
