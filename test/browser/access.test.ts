import axe from 'axe-core';
import { expect, inject, it } from 'vitest';
import { PLAYGROUND, WINNING } from '../game/playground.ts';
import { PHONE, useBrowser, WITHOUT_WEBGL } from './support/browser.ts';
import { frames, playOut, pointer } from './support/hands.ts';
import { addressOf } from './support/links.ts';

const { newProfile, openSite } = useBrowser(WITHOUT_WEBGL);

const button = (page, name) => page.getByRole('button', { name, exact: true });

const PLAN = {
  ...WINNING,
  designs: [
    {
      ...WINNING.designs[0],
      orders: [
        { action: 'harvest', pin: { type: 'source', x: 2, y: 2 } },
        { action: 'deliver', when: [{ test: 'cargo', is: 'atLeast', value: 100 }] },
      ],
    },
    { name: 'Spare', count: 0, body: ['move'], orders: [] },
  ],
};

it.each([
  ['dark', { viewport: { width: 1100, height: 800 } }],
  ['light', PHONE],
])('has no serious finding on any screen, in the %s theme', async (theme, device) => {
  const page = await openSite(
    addressOf({ ...PLAYGROUND, text: 'A lesson.', hints: ['A hint.'] }, PLAN),
    { ...device, reducedMotion: 'reduce' },
  );
  await page.evaluate(axe.source);
  const findings = [];
  const check = async (screen) => {
    await frames(page);
    const { violations } = await page.evaluate(() =>
      window.axe.run({ resultTypes: ['violations'] }),
    );
    for (const { id, impact, nodes } of violations) {
      if (impact === 'serious' || impact === 'critical')
        findings.push(`${screen}: ${id} in ${nodes[0].html.slice(0, 120)}`);
    }
  };
  const visit = async (name, shown, leave = () => page.keyboard.press('Escape')) => {
    await button(page, name).click();
    await page.locator(shown).first().waitFor();
    await check(name);
    await leave();
  };

  await button(page, 'Settings').click();
  await page.getByRole('combobox', { name: 'Theme' }).selectOption(theme);
  await check('Settings');
  await button(page, 'Close').click();
  await check('Plan');
  await playOut(page);
  await page.getByText('All three trials won').waitFor();
  await check('Win');
  await button(page, 'Keep improving').click();
  await visit('Why', '.time-use', () => button(page, 'Select Harvester 1').click());
  await check('Inspector');
  await visit('Trials', '.trials');
  await visit('Log', '.log-line');
  await visit('Hints', '.hints');
  await visit('Saved plans', '.dialog');
  await visit('Share', 'textarea');
  await visit('Levels', '.level', () => button(page, 'Edit a copy of this level').click());
  await page.locator('.problems').waitFor();
  await page
    .locator('details')
    .evaluateAll((sections) => sections.map((section) => section.setAttribute('open', '')));
  await check('Editor');
  await visit('Import a room', 'textarea');
  for (const [id, shown] of [
    ['first-harvest', '.coach'],
    ['hungry-tower', '.orders'],
    ['first-script', '[data-script="done"]'],
  ]) {
    await page.goto(`${inject('site')}?level=${id}`);
    await page.locator(shown).waitFor();
    await page.evaluate(axe.source);
    await check(id);
  }
  await visit('Why', '.memory');
  expect(findings).toEqual([]);
});

it('moves the focus into a dialog and back, and reads out the map by keys', async () => {
  const page = await openSite();
  const hasFocus = (locator) =>
    expect.poll(() => locator.evaluate((element) => element.matches(':focus'))).toBe(true);
  await button(page, 'Settings').press('Enter');
  await hasFocus(page.getByRole('dialog'));
  await page.keyboard.press('Escape');
  await hasFocus(button(page, 'Settings'));

  await page.goto(page.url() + addressOf(PLAYGROUND));
  await page.getByRole('heading', { name: 'Playground' }).waitFor();
  const map = page.getByRole('application');
  for (const key of ['Up', 'Up', 'Up', 'Right', 'Right', 'Right']) await map.press(`Arrow${key}`);
  await expect.poll(() => page.locator('[data-announcer]').textContent()).toBe('9, 2: Spawn.');
  await map.press('Enter');
  await page.getByRole('heading', { name: 'Spawn', exact: true }).waitFor();
});

it('makes sounds, until a mute that is remembered', async () => {
  const profile = await newProfile();
  await profile.addInitScript(() => {
    window.tones = 0;
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (when) {
      window.tones++;
      start.call(this, when);
    };
  });
  const tonesOfADrag = async (page) => {
    await (await pointer(page)).drag('[data-drag="order:deliver"]', '.orders .slot');
    return page.evaluate(() => window.tones);
  };
  const page = await openSite('', { profile });
  expect(await tonesOfADrag(page)).toBeGreaterThan(0);
  await button(page, 'Mute').click();
  await button(page, 'Turn the sound on').waitFor();
  await page.reload();
  expect(await tonesOfADrag(page)).toBe(0);
});

it('runs no animation under reduced motion', async () => {
  const page = await openSite('', { reducedMotion: 'reduce' });
  await (await pointer(page)).drag('[data-drag="order:deliver"]', '.orders .slot');
  const running = await page
    .locator('.game')
    .evaluate(
      (game) =>
        game.getAnimations({ subtree: true }).filter(({ playState }) => playState === 'running')
          .length,
    );
  expect(running).toBe(0);
});
