import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import puppeteer from 'puppeteer-core';
import { afterAll, beforeAll, expect, inject, it, onTestFinished } from 'vitest';
import { CAMPAIGN_IDS } from '../../../src/levels/campaign.ts';
import { onPath } from '../support/chromium.ts';
import { BUNDLED } from './notices.ts';
import { CORS, expectDrawn, useHostPages } from './pages.ts';
import { startVite, USER_ENV } from './vite-server.ts';

const { host, newProfile, openPage } = useHostPages();

const scratch = mkdtempSync(join(tmpdir(), 'hiveloop-package-'));
const packed = join(scratch, 'packed');
const library = join(packed, 'node_modules/hiveloop/dist/lib');
const firefox = process.env.FIREFOX_BIN ?? onPath(['firefox-esr', 'firefox']);
const DEEP = { recursive: true };
const canSkip = !process.env.CI;

async function runIn(cwd, command, ...args) {
  return (await promisify(execFile)(command, args, { cwd, env: USER_ENV })).stdout;
}

function typeErrors(folder, ...args) {
  const tsc = [resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--strict'];
  return runIn(folder, process.execPath, ...tsc, ...args).catch(({ stdout }) => stdout);
}

/** A fresh Vite app, outside the checkout, that depends on Hiveloop. */
async function createApp(folder, source) {
  cpSync(new URL('app', import.meta.url), folder, { recursive: true });
  cpSync('test/solutions/first-harvest.json', join(folder, 'plan.json'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  const { version } = JSON.parse(readFileSync('node_modules/vite/package.json', 'utf8'));
  await runIn(
    folder,
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    `vite@${version}`,
    source,
  );
}

async function expectToPlay(folder) {
  await runIn(folder, process.execPath, 'node_modules/vite/bin/vite.js', 'build');
  const files = {};
  const built = await host(join(folder, 'dist'), { base: '/', files });
  const profile = await newProfile({
    reducedMotion: 'reduce',
    viewport: { width: 760, height: 600 },
  });
  for (const url of [await startVite(folder), built.url]) {
    const page = await profile.newPage();
    await page.goto(url);
    await page.getByText('The game won with 2 cards, and the engine says won.').waitFor();
    await expectDrawn(page.locator('#game'));
    await page.locator('hive-loop [data-tick]').waitFor();
    const share = page.locator('#game').getByRole('button', { name: 'Share' });
    if (url === built.url) {
      // The app's bundler has moved the chunks, and one that fails is still asked for again.
      for (const name of readdirSync(join(folder, 'dist/assets'))) files[`assets/${name}`] = '';
      await share.click();
      await page.locator('.notice', { hasText: 'could not be loaded' }).waitFor();
      for (const path of Object.keys(files)) delete files[path];
    }
    // The package knows no site for a link to lead to.
    await share.click();
    const shared = await page.getByRole('textbox', { name: 'Plan', exact: true }).inputValue();
    expect(JSON.parse(shared).designs[0].orders).toHaveLength(2);
    await page.close();
  }
}

beforeAll(async () => {
  await runIn('.', 'npm', 'pack', '--pack-destination', scratch);
  await createApp(packed, join(scratch, readdirSync(scratch)[0]));
}, 900_000);
afterAll(() => rmSync(scratch, { recursive: true }));

it('plays in a fresh Vite app when packed, in dev and in a production build', () =>
  expectToPlay(packed));

it.skipIf(canSkip && !existsSync('.git'))(
  'does so from a git URL too',
  async () => {
    const folder = join(scratch, 'cloned');
    await createApp(folder, `git+${pathToFileURL(resolve('.')).href}`);
    await expectToPlay(folder);
  },
  900_000,
);

it.each(['bundler', 'nodenext'])(
  "has types that a user's tsc accepts, resolved as %s",
  async (resolution) => {
    const module = resolution === 'bundler' ? 'esnext' : resolution;
    const options = ['--module', module, '--moduleResolution', resolution, 'main.ts'];
    expect(await typeErrors(packed, ...options)).toBe('');
  },
);

it.each([
  ['React', 'react', ['@types/react', 'csstype']],
  ['Preact', 'preact', ['preact']],
  ['Preact, beside a React that has no types', 'preact', ['preact']],
])('has an element that compiles in the TSX of %s', async (title, source, packages) => {
  const folder = mkdtempSync(join(scratch, 'tsx-'));
  cpSync(join(packed, 'node_modules/hiveloop'), join(folder, 'node_modules/hiveloop'), DEEP);
  for (const name of packages) {
    cpSync(join('node_modules', name), join(folder, 'node_modules', name), DEEP);
  }
  if (title.includes('no types')) {
    mkdirSync(join(folder, 'node_modules/react'));
    writeFileSync(join(folder, 'node_modules/react/index.js'), '');
  }
  const code = readFileSync(new URL('app/lesson.tsx', import.meta.url), 'utf8');
  writeFileSync(join(folder, 'lesson.tsx'), code.replace("'preact'", `'${source}'`));
  const jsx = ['--jsx', 'react-jsx', '--jsxImportSource', source];
  expect(await typeErrors(folder, ...jsx, 'lesson.tsx')).toBe('');
});

it.each([
  ['with', CORS],
  ['without', {}],
])("plays from the README's tag, on a host %s CORS headers", async (_kind, headers) => {
  const { url } = await host(join(library, '..'), { headers });
  const [, tag] = /```html\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
  const body = tag.replace('https://example.org/hiveloop/', url);
  const { game } = await openPage(body, { library: null });
  await expectDrawn(game);
  await game.getByRole('button', { name: 'Share' }).click();
  await game.getByRole('textbox', { name: 'Plan', exact: true }).waitFor();
});

it('is safe to import on a server, exports little, and brings its notices', async () => {
  const script = `for (const name of ['hiveloop', 'hiveloop/engine']) console.log(Object.keys(await import(name)).join())`;
  expect(await runIn(packed, process.execPath, '--input-type=module', '-e', script)).toBe(
    'mount\nBadInput,campaignIds,campaignLevel,parseLevel,parsePlan,run\n',
  );
  const { resolve: locate } = createRequire(join(packed, 'main.ts'));
  for (const name of ['level', 'plan']) {
    const schema = JSON.parse(readFileSync(locate(`hiveloop/schema/${name}.json`), 'utf8'));
    expect(schema.title).toBe(`Hiveloop ${name}`);
  }
  const notices = readFileSync(join(library, 'licences.txt'), 'utf8');
  for (const name of BUNDLED) expect(notices).toContain(name);
});

it('installs the command, with its three exit statuses', async () => {
  const command = (...args) => runIn(packed, 'node_modules/.bin/hiveloop', 'run', ...args);
  expect(await command('first-harvest', '--plan', 'plan.json')).toContain('First Harvest: won');
  await expect(command('first-harvest')).rejects.toMatchObject({ code: 1, stderr: '' });
  const stderr = 'hiveloop: gone.json: The level cannot be read: there is no such file.\n';
  await expect(command('gone.json')).rejects.toMatchObject({ code: 2, stdout: '', stderr });
});

it.skipIf(canSkip && !firefox)(
  'gives the same hashes in Node, Chromium and Firefox, and plays there',
  async () => {
    expect(firefox, 'Firefox is not installed').toBeDefined();
    const plans = CAMPAIGN_IDS.map((id) => [id, readFileSync(`test/solutions/${id}.json`, 'utf8')]);
    const hashesFrom = (
      url,
    ) => `import("${url}").then(({ campaignLevel, parsePlan, run }) => Promise.all(
    ${JSON.stringify(plans)}.map(async ([id, plan]) =>
      (await run(campaignLevel(id), parsePlan(plan))).trials.map(({ hash }) => hash).join(' '))))`;
    const script = `${hashesFrom('hiveloop/engine')}.then((all) => console.log(JSON.stringify(all)))`;
    const inNode = JSON.parse(await runIn(packed, process.execPath, '-e', script));
    expect(new Set(inNode).size).toBe(CAMPAIGN_IDS.length);

    const plan = `plan=${encodeURIComponent(plans[0][1])}`;
    const files = {
      'index.html': '<!doctype html>',
      'games.html': `<!doctype html><script type="module" src="hiveloop.js"></script>
      <script>wins = 0; addEventListener('win', () => wins++); onmessage = ({ data }) => { wins += data.event === 'win' }</script>
      <iframe src="${inject('site')}embed.html?autoplay&speed=max&${plan}" sandbox="allow-scripts"></iframe>
      <hive-loop plan='${plans[0][1]}' speed="max" autoplay></hive-loop>`,
    };
    const { url } = await host(library, { files });
    const page = await (await newProfile()).newPage();
    await page.goto(url);
    expect(await page.evaluate(hashesFrom(`${url}engine.js`))).toEqual(inNode);

    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: firefox,
      timeout: 120_000,
    });
    onTestFinished(() => browser.close());
    const tab = await browser.newPage();
    tab.setDefaultTimeout(120_000);
    await tab.goto(url);
    expect(await tab.evaluate(hashesFrom(`${url}engine.js`))).toEqual(inNode);
    await tab.goto(`${url}games.html`);
    await tab.waitForFunction('wins === 2');
    await tab.waitForSelector('hive-loop >>> .map canvas');
  },
);
