import { expect, it } from 'vitest';
import { parseLevel, parsePlan, run } from '../../src/engine/engine.ts';
import { PLAYGROUND } from '../game/playground.ts';
import { HARVESTER, scriptPlan } from '../game/scripts.ts';
import { useBrowser, WITHOUT_WEBGL } from './support/browser.ts';
import { playOut, pointer, tickOf, tilePoint } from './support/hands.ts';
import { addressOf } from './support/links.ts';

const { newProfile, openSite } = useBrowser(WITHOUT_WEBGL);

const button = (page, name) => page.getByRole('button', { name, exact: true });
const code = (page) => page.getByRole('textbox', { name: /^Code/ });
const errors = (page) => page.getByRole('list', { name: 'Errors in the script' }).textContent();
const ran = (page) => page.locator('[data-script="done"]').waitFor();
const open = (modules, options = {}) =>
  openSite(addressOf(PLAYGROUND, scriptPlan(modules)), options);

it('wins with a script, to the same tick as in Node, and rewinds it with its log and Memory', async () => {
  const page = await open({ main: HARVESTER });
  expect(await playOut(page)).toBe('won');
  expect(await tickOf(page)).toBe(
    (await run(parseLevel(PLAYGROUND), parsePlan(scriptPlan({ main: HARVESTER })))).tick,
  );
  await page.getByText('All three trials won').waitFor();
  expect(await page.locator('.stars li').count()).toBe(2);

  await page.getByRole('slider', { name: 'Timeline' }).fill('10');
  await page.locator('[data-tick="10"]').waitFor();
  await (await pointer(page)).tap(await tilePoint(page, PLAYGROUND, { x: 3, y: 2 }));
  expect(await page.getByRole('list', { name: 'What the script tells it' }).textContent()).toBe(
    'harvest Source at 2, 2',
  );
  expect(await page.getByRole('region', { name: 'Memory' }).textContent()).toContain('last: 9');
  const inked = () =>
    page
      .locator('.script-overlay canvas')
      .evaluate(
        (canvas) =>
          canvas.width > 0 &&
          canvas
            .getContext('2d')
            .getImageData(0, 0, canvas.width, canvas.height)
            .data.some(Boolean),
      );
  await expect.poll(inked).toBe(true);

  await button(page, 'Log').click();
  await page.getByRole('searchbox').fill('hello');
  await expect
    .poll(() => page.getByRole('list', { name: 'Log' }).textContent())
    .toBe('5 <b>hello</b>');
});

it('shows the module, line and tick of a throw inside a callback', async () => {
  const page = await open({
    main: "const check = require('check');\nmodule.exports.loop = () => check();",
    check:
      'module.exports = function () {\n  [1].forEach(() => {\n    if (Game.time === 200) null.boom;\n  });\n};',
  });
  await expect.poll(() => errors(page)).toMatch(/^check, line 3, tick 200: TypeError/);
  await page.getByRole('list', { name: 'Errors in the script' }).getByRole('button').click();
  await page.locator('[data-tick="200"]').waitFor();
  expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual([
    'if (Game.time === 200) null.boom;',
  ]);
});

it('says why an order fails, and what a name of the API means', async () => {
  const page = await open({
    main: 'module.exports.loop = () => {\n  Game.spawns.Spawn1.spawnCreep([MOVE]);\n};',
  });
  await ran(page);
  await page.locator('.cm-line').getByText('spawnCreep', { exact: true }).hover();
  expect(await page.locator('.cm-api').textContent()).toMatch(/^spawnCreep\(body, name/);
  const spawn = parseLevel(PLAYGROUND).objects.find(({ type }) => type === 'spawn');
  await (await pointer(page)).tap(await tilePoint(page, PLAYGROUND, spawn));
  expect(await page.getByRole('list', { name: 'What the script tells it' }).textContent()).toMatch(
    /^spawnCreep ERR_INVALID_ARGS: it needs a name/,
  );
});

it('keeps what was typed when the tab closes at once, and completes the API', async () => {
  const profile = await newProfile();
  const page = await open({ main: '' }, { profile });
  await code(page).click();
  await page.keyboard.type('Game.getObj');
  await page.getByRole('option', { name: /getObjectById/ }).waitFor();
  await page.keyboard.type('ect// last words');
  await page.close();
  expect(await code(await openSite('', { profile })).textContent()).toBe(
    'Game.getObject// last words',
  );
});
