import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, it, onTestFinished } from 'vitest';
import { level, plan } from '../../fixtures/samples.ts';
import { tickOf } from '../support/hands.ts';
import { dragDeliver, expectDrawn, hears, SOLUTION, useHostPages } from './pages.ts';

const { openPage } = useHostPages();

const frameTag = (query, attributes = '') =>
  `<iframe src="${inject('site')}embed.html${query}" width="700" height="520" ${attributes}></iframe>`;

const openFrames = (body) => openPage(body, { library: null });

async function ask(page, request) {
  const id = crypto.randomUUID();
  await page.evaluate((message) => frames[0].postMessage(message, '*'), {
    hiveloop: 1,
    id,
    ...request,
  });
  return replyTo(page, id);
}

async function replyTo(page, id) {
  const reply = await page.waitForFunction(
    (wanted) => window.heard.find((each) => each.id === wanted),
    id,
  );
  return reply.jsonValue();
}

it.each([
  ['an ordinary frame', ''],
  ['a sandboxed frame, on a host with no CORS headers', 'sandbox="allow-scripts"'],
])('obeys its parent and tells it the news, in %s', async (_kind, sandbox) => {
  const early = `onload="this.contentWindow.postMessage({ hiveloop: 1, id: 7, command: 'seek', tick: 4 }, '*')"`;
  const { page } = await openFrames(
    frameTag('?level=first-harvest&speed=max&frameCap=30', `${sandbox} ${early}`),
  );
  const game = page.frameLocator('iframe');
  expect(await replyTo(page, 7)).toEqual({ hiveloop: 1, id: 7, result: null });
  expect(await page.frames()[1].evaluate(() => origin === 'null')).toBe(sandbox !== '');
  expect((await hears(page, 'ready')).level).toBe('first-harvest');
  await expect.poll(() => tickOf(game)).toBe(4);
  await expectDrawn(game);
  await dragDeliver(page, game);
  await hears(page, 'planchange');
  expect((await ask(page, { command: 'getPlan' })).result.designs).toEqual(SOLUTION.designs);
  await ask(page, { command: 'play' });
  expect((await hears(page, 'win')).scores.cards).toBe(2);

  for (const [request, cause] of [
    [{ command: 'dance' }, 'command is "dance"'],
    [{ command: 'seek' }, 'tick is missing'],
    [{ hiveloop: 2, command: 'play' }, 'newer Hiveloop'],
    [{ command: 'load', level: 'nowhere' }, 'no level'],
  ]) {
    const error = { name: 'BadInput', message: expect.stringContaining(cause) };
    expect(await ask(page, request)).toEqual({ hiveloop: 1, id: expect.any(String), error });
  }
  expect((await hears(page, 'error')).message).toContain('no level');
  await ask(page, { command: 'load', level, plan });
  expect(await hears(page, 'ready', 2)).toMatchObject({ level: 'small-pond', plan });
  await ask(page, { command: 'destroy' });
  expect(await game.locator('.game').count()).toBe(0);
  expect((await ask(page, { command: 'play' })).error.name).toBe('AbortError');
});

it('ignores every window but its parent, and a parent that is not on its list', async () => {
  const { page, url } = await openFrames('');
  const origins = [`https://example.org,${url}`, 'https://example.org', 'example.org'];
  const tags = origins.map((list) => frameTag(`?origin=${encodeURIComponent(list)}`));
  await page.evaluate((html) => {
    document.body.innerHTML = `${html}<iframe srcdoc="A neighbour"></iframe>`;
  }, tags.join(''));
  const games = [0, 1, 2].map((index) => page.locator('iframe').nth(index).contentFrame());
  await games[2].getByText('The origin option has "example.org"').waitFor();
  await games[1].locator('[data-tick]').waitFor();
  await hears(page, 'ready');

  const seek = { hiveloop: 1, id: 'ignored', command: 'seek', tick: 9 };
  const warning = page.waitForEvent('console', (line) => line.text().includes('ignored a message'));
  await page.evaluate((message) => frames[1].postMessage(message, '*'), seek);
  await warning;
  await page
    .frame({ url: 'about:srcdoc' })
    .evaluate((message) => parent.frames[0].postMessage(message, '*'), seek);
  await page.evaluate(() => frames[0].postMessage('not for Hiveloop', '*'));
  await ask(page, { command: 'pause' });
  expect(await page.evaluate(() => window.heard.map(({ name = 'reply' }) => name))).toEqual([
    'ready',
    'reply',
  ]);
  expect([await tickOf(games[0]), await tickOf(games[1])]).toEqual([0, 0]);
});

it.each(['', '&origin=null'])('talks to a page that is opened from the disk%s', async (list) => {
  const folder = mkdtempSync(join(tmpdir(), 'hiveloop-lesson-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const lesson = join(folder, 'lesson.html');
  writeFileSync(
    lesson,
    `<script>onmessage = ({ data }) => { window.first ??= data }</script>
    ${frameTag(`?level=Windfall${list}`)}
    <script src="${inject('site')}lib/classic/hiveloop.js"></script>
    <hive-loop level="pond.json"></hive-loop>`,
  );
  const { page } = await openFrames('');
  await page.goto(pathToFileURL(lesson).href);
  await hears(page, 'ready');
  const { result } = await ask(page, { command: 'getPlan' });
  expect(await page.evaluate(() => window.first)).toEqual({
    hiveloop: 1,
    event: 'ready',
    detail: { level: 'windfall', plan: result },
  });
  expect((await hears(page, 'error')).message).toContain('may not read files from the disk');
});

it("keeps one article's saved work from another's", async () => {
  const tag = frameTag('?level=first-harvest', 'referrerpolicy="no-referrer-when-downgrade"');
  const { page, url } = await openFrames(tag);
  await dragDeliver(page, page.frameLocator('iframe'));
  await hears(page, 'planchange');
  for (const [path, cards] of [
    ['other.html', 1],
    ['', 2],
  ]) {
    await page.goto(url + path);
    expect((await hears(page, 'ready')).plan.designs[0].orders).toHaveLength(cards);
  }
});
