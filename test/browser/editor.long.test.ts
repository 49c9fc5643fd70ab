import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { blankLevel } from '../../src/levels/blank-level.ts';
import { parseLevel } from '../../src/levels/format/level-format.ts';
import { useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { cardsOf, playOut, pointer, tilePoint } from './support/hands.ts';
import { linkOf } from './support/links.ts';

const { newProfile, openSite } = useBrowser(WITHOUT_PIXELS);

const button = (page, name) => page.getByRole('button', { name, exact: true });
const tile = (page, x, y) => tilePoint(page, blankLevel(), { x, y });
const problems = (page) => page.getByRole('list', { name: 'Problems' }).textContent();

async function type(page, label, text) {
  await page.getByRole('textbox', { name: label, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

it('makes a level, tries it in place, keeps the draft, and sends it off as a file and a link', async () => {
  const profile = await newProfile({ viewport: { width: 1100, height: 800 } });
  const fetched = [];
  profile.on('request', (request) => fetched.push(request.url()));
  const page = await openSite('', { profile });
  expect(fetched.filter((url) => /editor/.test(url))).toEqual([]);
  await button(page, 'Levels').click();
  await button(page, 'New level').click();
  const mouse = await pointer(page);

  await mouse.tap('[data-drag="tool:rock"]');
  await mouse.drag(await tile(page, 5, 1), await tile(page, 5, 10));
  await button(page, 'Done').click();
  await expect.poll(() => problems(page)).toMatch(/source at 3, 4/);
  await button(page, 'Undo').click();
  await expect.poll(() => problems(page)).toMatch(/No problems/);

  await button(page, 'Things').click();
  await mouse.drag('[data-drag="tool:creep"]', await tile(page, 5, 5));
  await type(page, 'Work', 'two');
  await page.locator('.notice', { hasText: 'A count of parts is a whole number.' }).waitFor();
  expect(await page.getByRole('textbox', { name: 'Work', exact: true }).inputValue()).toBe('1');
  await mouse.drag(await tile(page, 14, 7), await tile(page, 7, 6));
  await page.getByText('Name, text and size').click();
  await type(page, 'Name', 'Côte <b>d’Or</b>');
  await page.locator('summary', { hasText: 'Goal' }).click();
  await type(page, 'Energy to deliver', '100');

  await button(page, 'Plan').click();
  await mouse.drag('[data-drag="order:deliver"]', '.orders .slot');
  expect(await playOut(page)).toBe('won');
  await page.getByText('All three trials won').waitFor();
  await button(page, 'Keep improving').click();
  await button(page, 'Level').click();
  await page.getByText('Starter plan and pars').click();
  await button(page, 'Take the pars from this win').click();

  await page.reload();
  const downloading = page.waitForEvent('download');
  await button(page, 'Download the level').click();
  const level = parseLevel(readFileSync(await (await downloading).path(), 'utf8'));
  expect(level).toMatchObject({
    name: 'Côte <b>d’Or</b>',
    goal: { amount: 100, to: { x: 7, y: 6 } },
    par: { cost: 0, cards: 2 },
  });

  const player = await openSite(new URL(await linkOf(page)).hash);
  await player.getByRole('heading', { name: level.name }).waitFor();
  expect(await cardsOf(player)).toEqual(['Harvest']);
  expect(await player.locator('.banner').count()).toBe(0);
});

it('opens a pasted room in the editor with notes, and names the fault of a bad one', async () => {
  const page = await openSite();
  await button(page, 'Levels').click();
  await button(page, 'Import a room').click();
  const digits = '1'.repeat(50) + `1${'0'.repeat(46)}221`.repeat(48) + '1'.repeat(50);
  const paste = async (text) => {
    await page.getByRole('textbox', { name: 'The room' }).fill(text);
    await button(page, 'Import').click();
  };
  await paste(digits.slice(1));
  expect(await page.getByRole('alert').textContent()).toMatch(/2,?499/);
  await paste(` "${digits}"\r\n`);
  expect(await page.getByRole('region', { name: 'Notes on the import' }).textContent()).toMatch(
    /spawn/,
  );
});
