import { expect, it } from 'vitest';
import { PLAYGROUND } from '../game/playground.ts';
import { useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { pointer } from './support/hands.ts';
import { addressOf } from './support/links.ts';

const { newProfile, openSite } = useBrowser(WITHOUT_PIXELS);

const button = (page, name) => page.getByRole('button', { name, exact: true });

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
