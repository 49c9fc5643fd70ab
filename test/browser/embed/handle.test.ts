import { expect, it } from 'vitest';
import { writeLink } from '../../../src/storage/links.ts';
import { fixture, level, plan } from '../../fixtures/samples.ts';
import { WITHOUT_PIXELS } from '../support/browser.ts';
import { tickOf } from '../support/hands.ts';
import { heard, hears, SOLUTION, useHostPages } from './pages.ts';

const { openPage } = useHostPages(WITHOUT_PIXELS);

async function openEmpty(options = {}) {
  const { page, loadMount } = await openPage(
    '<figure id="spot"><p>A caption</p></figure>',
    options,
  );
  await loadMount();
  return page;
}

it('takes commands before it is ready, tells its listeners, and leaves the element as it was', async () => {
  const page = await openEmpty();
  const given = await page.evaluate((solution) => {
    window.game = mount(spot, { level: 'first-harvest', plan: solution, speed: 'max' });
    window.told = [];
    game.on('ready', ({ level }) => told.push(level));
    game.on('ready', () => told.push('unsubscribed'))();
    game.on('win', ({ scores }) => told.push(scores.cards));
    game.play();
    game.seek(12);
    return game.getPlan();
  }, SOLUTION);
  expect(given.designs).toEqual(SOLUTION.designs);
  await expect.poll(() => tickOf(page)).toBe(12);
  await page.evaluate(() => game.play());
  await hears(page, 'win');
  expect(await page.evaluate(() => told)).toEqual(['first-harvest', 2]);

  const after = await page.evaluate(async () => {
    game.destroy();
    game.destroy();
    return [spot.innerHTML, await game.play().catch((thrown) => thrown.message)];
  });
  expect(after).toEqual(['<p>A caption</p>', 'The game has been removed.']);
});

it('keeps its game when a load fails, and never lets a stale load win', async () => {
  let release = () => {};
  const slow = new Promise((resolve) => {
    release = () => resolve(fixture('level-v1.json'));
  });
  const page = await openEmpty({ files: { 'slow.json': slow } });
  const failure = await page.evaluate(async () => {
    window.game = mount(spot);
    await game.seek(5);
    return game.load({ level: 'missing.json' }).catch((thrown) => thrown.message);
  });
  expect(failure).toContain('404');
  await page.locator('.notice', { hasText: failure }).waitFor();
  await expect.poll(() => tickOf(page)).toBe(5);

  const asked = page.waitForRequest(/slow\.json/);
  await page.evaluate(() => {
    window.stale = game.load({ level: 'slow.json' }).catch((thrown) => thrown.name);
  });
  await asked;
  const aborted = page.waitForEvent('requestfailed');
  await page.evaluate(() => game.load({ level: 'windfall' }));
  await aborted;
  release();
  expect(await page.evaluate(() => stale)).toBe('AbortError');
  await page.locator('.notice').waitFor({ state: 'detached' });

  const last = await page.evaluate(
    (data) => {
      game.load({ level: data.level });
      game.load({ plan: data.plan });
      return game.getPlan();
    },
    { level, plan },
  );
  expect(last).toEqual(plan);
  const levels = (await heard(page, 'ready')).map((each) => each.level);
  expect(levels).toEqual(['first-harvest', 'windfall', 'small-pond']);
  expect(await heard(page, 'error')).toHaveLength(1);
});

it('stays on its level through a load that names none, also if a link brought it', async () => {
  const page = await openEmpty();
  await page.evaluate(
    async ([link, starter]) => {
      const game = mount(spot, { plan: link });
      await game.pause();
      await game.load({ plan: starter });
      await game.load({ level: null, plan: starter });
    },
    [writeLink({ level, plan }), level.starter],
  );
  await hears(page, 'ready', 3);
  expect((await heard(page, 'ready')).map((each) => [each.level, each.plan])).toEqual(
    [plan, level.starter, level.starter].map((each) => [level.id, each]),
  );
});

it('refuses what it cannot use, in words, and gives no win to a plan beyond the offer', async () => {
  const page = await openEmpty();
  const greedy = { ...SOLUTION, designs: [{ ...SOLUTION.designs[0], count: 3 }] };
  const refusals = await page.evaluate(async (plan) => {
    const game = mount(spot, { plan, speed: 'max', autoplay: true, readOnly: true });
    const attempts = [
      () => mount(null),
      () => game.on('won', () => {}),
      () => game.seek('far'),
      () => game.load('windfall'),
    ];
    return Promise.all(attempts.map((each) => Promise.try(each).catch((thrown) => thrown.message)));
  }, greedy);
  expect(refusals).toEqual([
    'mount needs an element, but was given null.',
    'There is no "won" event. There are: ready, planchange, error, win.',
    'The tick is "far", but must be a number from 0 up.',
    'Give load { level, plan }, not "windfall".',
  ]);
  await page.locator('.notice', { hasText: 'There is no option called "readOnly"' }).waitFor();
  await page.locator('.notice', { hasText: 'The given plan cannot pass.' }).waitFor();
  await page.locator('[data-outcome="won"]').waitFor();
  await page.getByRole('button', { name: 'Trials' }).dispatchEvent('click');
  await page
    .getByRole('button', { name: /^Watch/ })
    .nth(2)
    .waitFor();
  await expect.poll(() => page.getByRole('button', { name: /^Cancel/ }).count()).toBe(0);
  expect(await heard(page, 'win')).toEqual([]);
});
