import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { parseLevel, parsePlan, run } from '../../src/engine/engine.ts';
import { PLAYGROUND } from '../game/playground.ts';
import { HARVESTER, scriptPlan } from '../game/scripts.ts';
import { useBrowser, WITHOUT_WEBGL } from './support/browser.ts';
import { playOut, pointer, pointOf, tickOf, tilePoint } from './support/hands.ts';
import { addressOf } from './support/links.ts';

const { newProfile, openSite } = useBrowser(WITHOUT_WEBGL);

const button = (page, name) => page.getByRole('button', { name, exact: true });
const code = (page) => page.getByRole('textbox', { name: /^Code/ });
const errors = (page) => page.getByRole('list', { name: 'Errors in the script' }).textContent();
const ran = (page) => page.locator('[data-script="done"]').waitFor();
const open = (modules, options = {}) =>
  openSite(addressOf(PLAYGROUND, scriptPlan(modules)), options);

async function write(page, text) {
  await code(page).click();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(text);
}

it('keeps the editor’s undo while another tab is open', async () => {
  const page = await open({ main: HARVESTER });
  await write(page, '// A first thought');
  await button(page, 'Log').click();
  await code(page).waitFor({ state: 'hidden' });
  await button(page, 'Plan').click();
  await code(page).press('Control+z');
  await expect.poll(() => code(page).textContent()).toContain('module.exports.loop');
});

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
  await page.locator('.cm-line span', { hasText: 'spawnCreep' }).hover();
  expect(await page.locator('.cm-api').textContent()).toMatch(/^spawnCreep\(body, name/);
  const spawn = parseLevel(PLAYGROUND).objects.find(({ type }) => type === 'spawn');
  await (await pointer(page)).tap(await tilePoint(page, PLAYGROUND, spawn));
  expect(await page.getByRole('list', { name: 'What the script tells it' }).textContent()).toMatch(
    /^spawnCreep ERR_INVALID_ARGS: it needs a name/,
  );
});

it('on a phone, wraps a line under its start, and keeps the open module and New module in view', async () => {
  const roles = Array.from({ length: 20 }, (_, index) => [`role.number${index}`, '']);
  const page = await open({
    main: "require('zed');",
    ...Object.fromEntries(roles),
    zed: `    null.x(${'1, '.repeat(40)});`,
  });
  await page.setViewportSize({ width: 390, height: 844 });
  await page.getByRole('list', { name: 'Errors in the script' }).getByRole('button').click();
  const [list, tab, plus] = await Promise.all(
    [page.locator('.modules'), button(page, 'zed'), button(page, 'New module')].map((each) =>
      each.boundingBox(),
    ),
  );
  for (const { y, height } of [tab, plus]) {
    expect(y).toBeGreaterThanOrEqual(list.y);
    expect(y + height).toBeLessThanOrEqual(list.y + list.height);
  }
  const [first, ...rest] = await page
    .locator('.cm-lintRange-error')
    .evaluate((line) => [...line.getClientRects()].map(({ left }) => left));
  expect(Math.min(...rest)).toBeGreaterThan(first);
  expect(rest.length).toBeGreaterThan(0);

  await button(page, 'New module').click();
  await page.getByRole('textbox', { name: 'Name of the new module' }).fill('tower.js');
  await page.keyboard.press('Enter');
  await button(page, 'Remove tower').waitFor();
  expect(await code(page).textContent()).toBe('module.exports = {};');
});

it('stays live through an endless loop, can be stopped, and has the code back after a reload', async () => {
  const page = await open({ main: HARVESTER });
  await ran(page);
  await write(page, 'module.exports.loop = () => { for (let i = 0; i < 4e6; i++); };');
  await page.keyboard.press('Control+Enter');
  await button(page, 'Stop').click();
  await page
    .getByText(/^Stopped at tick/)
    .first()
    .waitFor();
  await expect.poll(() => page.workers().length).toBe(0);

  await write(page, 'while (true) {}');
  await button(page, 'Apply').click();
  await page.locator('[data-script="running"]').waitFor();
  await page.reload();
  expect(await code(page).textContent()).toBe('while (true) {}');
  await expect.poll(() => errors(page), { timeout: 120_000 }).toMatch(/halted/);
  await page.getByText('Halted at tick 2').waitFor();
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

it('loads a dropped folder, in the encodings that editors save, and nothing of script mode before that', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hiveloop-bot-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'src/roles'), { recursive: true });
  writeFileSync(
    join(folder, 'src/main.js'),
    Buffer.from("\uFEFF// ü\r\nmodule.exports = require('./roles/worker');\r\n", 'utf16le'),
  );
  writeFileSync(
    join(folder, 'src/roles/worker.js'),
    Buffer.from(`// café\n${HARVESTER}`, 'latin1'),
  );
  writeFileSync(join(folder, 'Gruntfile.js'), 'not part of the bot');

  const profile = await newProfile();
  let bytes = 0;
  profile.on('response', async (response) => {
    const text = await response.text().catch(() => '');
    if (/cm-editor|QuickJS/.test(text)) bytes += text.length;
  });
  const page = await openSite(addressOf(PLAYGROUND), { profile });
  await playOut(page);
  expect(bytes).toBe(0);

  const { devtools } = await pointer(page);
  const drag = {
    ...(await pointOf(page, '.map')),
    data: { items: [], files: [folder], dragOperationsMask: 1 },
  };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, ...drag });
  await button(page, 'roles/worker').click();
  await expect.poll(() => code(page).textContent()).toContain('// café');
  expect(await page.locator('.modules .small').allTextContents()).toEqual(['main', 'roles/worker']);
  await button(page, 'Restart').click();
  expect(await playOut(page)).toBe('won');
  expect(bytes).toBeGreaterThan(0);
});

it('shows cards as code that wins the same level', async () => {
  const page = await openSite();
  await (await pointer(page)).drag('[data-drag="order:deliver"]', '.orders .slot');
  await button(page, 'Show as code').click();
  expect(await code(page).textContent()).toContain("require('hiveloop')");
  expect(await playOut(page)).toBe('won');
  await button(page, 'Back to cards').click();
  await page.locator('.orders').waitFor();
});

it.each([
  ["script-src 'self'", /wasm-unsafe-eval|worker-src/],
  ["script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'", /worker-src blob:/],
  ["script-src 'self'; worker-src blob:", /wasm-unsafe-eval/],
  ["script-src 'self' 'wasm-unsafe-eval'; worker-src blob:", /^Ran \d+ ticks/],
])('under the policy "%s", works or names what it needs', async (policy, words) => {
  const profile = await newProfile();
  await profile.route(/\/$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      headers: { ...response.headers(), 'content-security-policy': policy },
    });
  });
  const page = await open({ main: HARVESTER }, { profile });
  expect(await page.locator('[data-script="done"]').textContent()).toMatch(words);
});
