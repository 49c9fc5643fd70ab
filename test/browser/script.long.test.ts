import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { PLAYGROUND } from '../game/playground.ts';
import { HARVESTER, scriptPlan } from '../game/scripts.ts';
import { useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { playOut, pointer, pointOf } from './support/hands.ts';
import { addressOf } from './support/links.ts';

const { newProfile, openSite } = useBrowser(WITHOUT_PIXELS);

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
    if (/cm-announced|QuickJS/.test(text)) bytes += text.length;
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
