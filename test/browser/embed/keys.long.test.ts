import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { WITHOUT_PIXELS } from '../support/browser.ts';
import { cardsOf, frames, tickOf } from '../support/hands.ts';
import { siteFolder, useHostPages } from './pages.ts';

const { host, newProfile, openPage } = useHostPages(WITHOUT_PIXELS);

function listenToKeys() {
  window.keys = { bubbled: [], captured: [] };
  for (const type of ['keydown', 'keypress', 'keyup']) {
    document.addEventListener(type, ({ key }) => keys.bubbled.push(`${type} ${key}`));
    document.addEventListener(type, ({ key }) => keys.captured.push(`${type} ${key}`), true);
  }
}

async function openLevel(level) {
  const { page, game } = await openPage(`<hive-loop level="${level}"></hive-loop>`, {
    prepare: listenToKeys,
  });
  await game.locator('.map canvas').first().waitFor();
  /** What the page's ordinary listeners hear of these keys. */
  async function press(...keys) {
    for (const key of keys) {
      await page.keyboard.press(key);
      await frames(page);
    }
    return page.evaluate(() => keys.bubbled.splice(0));
  }
  return { page, game, press };
}

it('lets code be typed in a page that has single-key shortcuts', async () => {
  const html = readFileSync('test/fixtures/host-shortcuts.html', 'utf8');
  const { url } = await host(siteFolder(), {
    files: { 'lesson.html': html.replace('src="site/', 'src="') },
  });
  const page = await (await newProfile()).newPage();
  await page.goto(`${url}lesson.html`);
  await page.locator('.cm-content').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('// spawn now');
  expect(await page.locator('.cm-content').textContent()).toContain('// spawn now');
  expect(await page.locator('output').textContent()).toBe('0');

  await page.locator('.map').focus();
  await page.keyboard.press('n');
  expect(await page.locator('output').textContent()).toBe('1');
});

it('keeps the keys that it uses, and passes on the rest', async () => {
  const { page, game, press } = await openLevel('first-harvest');
  await game.locator('[data-drag="order:deliver"]').focus();
  expect(await press('Enter', 'ArrowUp', 'Escape', ' ', 'Enter')).toEqual([]);
  expect(await cardsOf(game)).toEqual(['Harvest', 'Deliver']);

  await game.locator('.map').focus();
  expect(await press('.', '.', ',', 'ArrowRight', '+', '-')).toEqual([]);
  expect(await tickOf(game)).toBe(1);
  expect(await press('n')).toEqual(['keydown n', 'keypress n', 'keyup n']);
  expect(await press('Escape')).toEqual(['keydown Escape', 'keyup Escape']);

  await game.getByRole('button', { name: 'Step' }).focus();
  expect(await press(' ', 'Enter')).toEqual([]);
  expect(await tickOf(game)).toBe(3);
  expect(await press('ArrowRight')).toEqual(['keydown ArrowRight', 'keyup ArrowRight']);

  await game.getByRole('slider').focus();
  expect(await press('Home', 'ArrowRight')).toEqual([]);
  expect(await tickOf(game)).toBe(1);
  expect(await press('/')).toEqual(['keydown /', 'keypress /', 'keyup /']);
  expect(await page.evaluate(() => keys.captured)).toContain('keydown Home');
});

it('keeps all but Tab in fields, selects and dialogs', async () => {
  const { game, press } = await openLevel('made-to-measure');
  await game.getByRole('combobox', { name: 'Speed' }).focus();
  expect(await press('ArrowDown', 'n')).toEqual([]);

  await game.getByRole('button', { name: 'Log' }).click();
  await game.locator('.log-tools input').focus();
  expect(await press('n', ' ', '/', 'ArrowLeft', 'Control+k', 'Enter')).toEqual([]);
  expect(await game.locator('.log-tools input').inputValue()).toBe('n /');
  expect(await press('Tab')).toEqual(['keydown Tab', 'keyup Tab']);

  await game.getByRole('button', { name: 'Settings' }).click();
  await game.getByRole('dialog').waitFor();
  expect(await press('n', 'ArrowDown', 'Escape')).toEqual([]);
  expect(await game.getByRole('dialog').count()).toBe(0);
});
