import assert from 'node:assert/strict';
import { pointer, pointOf } from '../../browser/support/hands.ts';
import { addressOf } from '../../browser/support/links.ts';
import { type Result, rounded } from '../figures.ts';
import { longLevel } from '../rooms.ts';
import { openGame, seekTo } from './site.ts';

const SMALL = { width: 760, height: 520 };

/** Compiled code and the browser's own buffers, such as its list of long tasks, fill up by themselves. */
const BROWSERS_OWN = ['code', 'hidden', 'object shape', 'native'];

/** After an edit the game runs ahead by itself, and its heap depends on how far it has got. */
async function untilAsleep(page, devtools) {
  await devtools.send('Performance.enable');
  for (let before = -1; ; await page.waitForTimeout(1000)) {
    const { metrics } = await devtools.send('Performance.getMetrics');
    const { value } = metrics.find(({ name }) => name === 'ScriptDuration');
    if (value === before) return;
    before = value;
  }
}

/** The kB of the JavaScript objects that are alive in the page, from a heap snapshot. */
async function liveKilobytes(page) {
  const devtools = await page.context().newCDPSession(page);
  await untilAsleep(page, devtools);
  let text = '';
  devtools.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => {
    text += chunk;
  });
  await devtools.send('HeapProfiler.collectGarbage');
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  await devtools.detach();
  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const size = fields.indexOf('self_size');
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length)
    if (!BROWSERS_OWN.includes(types[0][nodes[at]])) bytes += nodes[at + size];
  return bytes / 1000;
}

/** The heap before, between and after two halves of the work. A leak shows in both of them. */
async function trend(page, work, half) {
  const sizes = [await liveKilobytes(page)];
  for (let count = 0; count < 2; count++) {
    await half();
    sizes.push(await liveKilobytes(page));
  }
  const [start, middle, end] = sizes;
  const figure = `${sizes.map(rounded).join(', ')} kB`;
  const isMet = Math.min(middle - start, end - middle) < start * 0.002;
  return { growth: end - start, line: { work, figure, reach: 'no trend', isMet } };
}

async function mountAndDestroy([library, count]) {
  const { mount } = await window.load(library);
  for (let round = 0; round < count; round++) {
    const game = mount(document.body, { autoplay: true, speed: 8 });
    const host = document.body.lastChild;
    const has = (selector) => host.shadowRoot?.querySelector(selector);
    while (!has('.map canvas') || !(has('[data-tick]').dataset.tick > 4))
      await new Promise(requestAnimationFrame);
    game.destroy();
  }
}

async function mounts(site, page) {
  const url = `${site.url}host.html`;
  const script = '<script>window.load = (url) => import(url)</script>';
  const body = `<!doctype html>${script}<body style="height: 480px"></body>`;
  await page.route(url, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(url);
  const cycle = (count) => page.evaluate(mountAndDestroy, [`${site.url}lib/hiveloop.js`, count]);
  await cycle(10);
  return trend(page, 'Heap after 0, 15 and 30 mounts and destroys', () => cycle(15));
}

async function edits(site, page) {
  await openGame(page, site.url + addressOf(longLevel()));
  await seekTo(page, 50);
  const mouse = await pointer(page);
  const buttons = ['One creep more', 'One creep fewer'].map((name) =>
    page.getByRole('button', { name }),
  );
  // Undo keeps the last 500 plans, so that many edits come first.
  for (let count = 0; count < 10; count++) {
    await buttons[count % 2].focus();
    await Promise.all(Array.from({ length: 50 }, () => page.keyboard.press('Enter')));
  }
  const points = await Promise.all(buttons.map((button) => pointOf(page, button)));
  const shown = await page.locator('.stepper b').elementHandle();
  return trend(page, 'Heap after 0, 100 and 200 edits', async () => {
    for (let count = 0; count < 100; count++) {
      await mouse.tap(points[count % 2]);
      assert.equal(await shown.textContent(), `Keep alive: ${count % 2 ? 5 : 6}`);
    }
  });
}

export async function measure(site): Promise<Result> {
  const mounted = await site.withPage((page) => mounts(site, page), SMALL);
  const edited = await site.withPage((page) => edits(site, page), SMALL);
  return {
    figures: { mountsGrowthKb: mounted.growth, editsGrowthKb: edited.growth },
    lines: [mounted.line, edited.line],
  };
}
