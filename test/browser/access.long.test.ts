import axe from 'axe-core';
import { expect, inject, it } from 'vitest';
import { PLAYGROUND, WINNING } from '../game/playground.ts';
import { PHONE, useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { frames, playOut } from './support/hands.ts';
import { addressOf } from './support/links.ts';

const { openSite } = useBrowser(WITHOUT_PIXELS);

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
  await visit('Hints', '.hints', () =>
    visit('Guide', '.guide-section', () => visit('Harvest', '.demo')),
  );
  await visit('Saved plans', '.dialog');
  await visit('Share', 'textarea');
  await visit('Levels', '.level', () => button(page, 'Edit a copy of this level').click());
  await page.getByRole('list', { name: 'Problems' }).waitFor();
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
