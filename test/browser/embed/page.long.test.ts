import { expect, it } from 'vitest';
import { campaignLevel } from '../../../src/levels/campaign.ts';
import { cardsOf, frames, playOut, pointer, tickOf, tilePoint } from '../support/hands.ts';
import {
  dragDeliver,
  expectDrawn,
  heard,
  hears,
  pictureOf,
  SOLUTION,
  useHostPages,
} from './pages.ts';

const { openPage } = useHostPages();

const TAG = '<hive-loop level="first-harvest"></hive-loop>';

async function winByHand(page, game) {
  await expectDrawn(game);
  await dragDeliver(page, game);
  expect(await playOut(game)).toBe('won');
  await hears(page, 'win');
}

it('draws B and C as before when A has been destroyed', async () => {
  const box = (id) => `<div id="${id}" style="width: 360px; height: 600px"></div>`;
  const { page, loadMount } = await openPage(
    `<div style="display: flex">${box('a')}${box('b')}</div>`,
  );
  await loadMount();
  const mountIn = (id) =>
    page.evaluate(async (name) => {
      window.games = { ...window.games, [name]: mount(window[name], { readonly: true }) };
      await games[name].getPlan();
    }, id);
  const [left, right] = [page.locator('#a'), page.locator('#b')];
  await mountIn('a');
  await mountIn('b');
  await expectDrawn(left);
  await expectDrawn(right);
  const before = [await pictureOf(left), await pictureOf(right)];

  await page.evaluate(() => games.a.destroy());
  await mountIn('a');
  await page.evaluate(() => games.b.seek(20));
  await expect.poll(async () => (await pictureOf(right)) === before[1]).toBe(false);
  await page.evaluate(() => games.b.seek(0));
  await expect.poll(async () => (await pictureOf(left)) === before[0]).toBe(true);
  await expect.poll(async () => (await pictureOf(right)) === before[1]).toBe(true);
});

it('draws each of twenty games when it is scrolled to, and rests those that are not', async () => {
  const tag =
    '<hive-loop readonly style="width: 340px; height: 560px; margin-bottom: 90px"></hive-loop>';
  const { page, game: first } = await openPage(tag.repeat(20));
  await hears(page, 'ready', 20);
  const last = page.locator('hive-loop').last();
  await last.evaluate((element) => element.play());
  for (const game of await page.locator('hive-loop').all()) {
    expect(await tickOf(last)).toBe(0);
    await game.evaluate((element) => element.scrollIntoView());
    await expectDrawn(game);
    expect(await page.locator('.map canvas').count()).toBeLessThanOrEqual(2);
  }
  await expect.poll(() => tickOf(last)).toBeGreaterThan(0);
  await first.evaluate((element) => element.scrollIntoView());
  await last.locator('.map canvas').waitFor({ state: 'detached' });
  const tick = await tickOf(last);
  await expectDrawn(first);
  expect(await tickOf(last)).toBe(tick);
});

/** Keeps what is open in `window.live`, holding nothing that would keep a game alive. */
function watchResources() {
  window.live = { observers: 0, contexts: [] };
  for (const Observer of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    const open = new WeakSet();
    const { observe, disconnect } = Observer.prototype;
    Observer.prototype.observe = function (...args) {
      if (!open.has(this)) live.observers++;
      open.add(this);
      return observe.apply(this, args);
    };
    Observer.prototype.disconnect = function () {
      if (open.delete(this)) live.observers--;
      return disconnect.call(this);
    };
  }
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...args) {
    const context = getContext.call(this, kind, ...args);
    // Pixi keeps one context of its own for the whole page, to probe the device, with no options.
    if (context && kind.startsWith('webgl') && args[0]?.stencil)
      live.contexts.push(new WeakRef(context));
    return context;
  };
}

it('leaves no canvas, listener, observer or worker after 30 mounts', async () => {
  const spot = '<div id="spot" style="width: 320px; height: 480px"></div>';
  const { page, loadMount } = await openPage(spot, { prepare: watchResources });
  await loadMount();
  const devtools = await page.context().newCDPSession(page);
  /** Each is destroyed at another point of its life: at once, when ready, when drawn, or won. */
  const cycle = (rounds) =>
    page.evaluate(
      async ([count, plan]) => {
        for (let round = 0; round < count; round++) {
          const stage = [3, 0, 1, 2, 2][round % 5];
          const game = mount(spot, { plan, speed: 'max' });
          if (stage > 0) await game.getPlan();
          const { shadowRoot } = spot.firstChild;
          while (stage > 1 && !shadowRoot.querySelector('.map canvas'))
            await new Promise(requestAnimationFrame);
          if (stage > 2) await new Promise((resolve) => game.play(game.on('win', resolve)));
          game.destroy();
        }
      },
      [rounds, SOLUTION],
    );
  async function leftOver() {
    await frames(page, 5);
    await devtools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    const open = await page.evaluate(() => ({
      observers: live.observers,
      contexts: live.contexts.filter((each) => each.deref()?.isContextLost() === false).length,
    }));
    return { nodes, listeners: jsEventListeners, workers: page.workers().length, ...open };
  }

  // The first games load the code, and the libraries set up what they keep for the page's life.
  await cycle(5);
  await expect.poll(leftOver).toMatchObject({ observers: 0, contexts: 0, workers: 0 });
  const before = await leftOver();
  await cycle(30);
  await expect.poll(leftOver).toMatchObject({ observers: 0, contexts: 0, workers: 0 });
  await expect.poll(async () => (await leftOver()).listeners).toBeLessThanOrEqual(before.listeners);
  // Pixi's shared batch pool points at the sprites that were drawn last, which differ from frame to
  // frame. A batch holds at most 16, and even one node left by each mount would make 30.
  await expect.poll(async () => (await leftOver()).nodes).toBeLessThanOrEqual(before.nodes + 16);
});

it('shows the same picture after its WebGL context is lost and restored, twice', async () => {
  const { game } = await openPage('<hive-loop readonly></hive-loop>');
  await expectDrawn(game);
  const before = await pictureOf(game);
  for (let round = 0; round < 2; round++) {
    await game.locator('.map canvas').evaluate(async (canvas) => {
      const next = (name) => new Promise((resolve) => canvas.addEventListener(name, resolve));
      const context = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      context.loseContext();
      await next('webglcontextlost');
      setTimeout(() => context.restoreContext());
      await next('webglcontextrestored');
    });
    await expect.poll(async () => (await pictureOf(game)) === before).toBe(true);
  }
});

function withoutWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...args) {
    return kind.includes('webgl') ? null : getContext.call(this, kind, ...args);
  };
}

it('is playable and sharp without WebGL, at a pixel ratio of 1.25 and at one that changes', async () => {
  const { page, game } = await openPage(TAG, {
    prepare: withoutWebGl,
    device: { deviceScaleFactor: 1.25 },
  });
  const missingPixels = (ratio) =>
    game.locator('.map canvas').evaluate((canvas, wanted) => {
      const { width, height } = canvas.getBoundingClientRect();
      return Math.max(
        Math.abs(canvas.width - width * wanted),
        Math.abs(canvas.height - height * wanted),
      );
    }, ratio);
  await winByHand(page, game);
  expect(await missingPixels(1.25)).toBeLessThan(1);
  const devtools = await page.context().newCDPSession(page);
  const metrics = { width: 760, height: 641, deviceScaleFactor: 2, mobile: false };
  await devtools.send('Emulation.setDeviceMetricsOverride', metrics);
  await expect.poll(() => missingPixels(2)).toBeLessThan(1);
});

function watchPolicy() {
  window.violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
}

it.each([
  ['the documented policy', 'worker-src blob:', []],
  ['a policy that allows no workers', '', ['worker-src']],
])('plays under %s, with no unsafe-eval', async (_kind, workers, refused) => {
  const policy = (library) => `default-src 'none'; script-src ${library}; ${workers}`;
  const { page, game } = await openPage(TAG, { policy, prepare: watchPolicy });
  await winByHand(page, game);
  expect(await page.evaluate(() => [...new Set(violations)])).toEqual(refused);
});

it('never scrolls the page, or takes its focus, keys or wheel', async () => {
  const plan = JSON.stringify(SOLUTION);
  const { page, game } = await openPage(`<input autofocus><div style="height: 3000px"></div>
    <hive-loop plan='${plan}' speed="max" autoplay></hive-loop><div style="height: 3000px"></div>`);
  const where = () => page.evaluate(() => [scrollY, document.activeElement.localName]);
  await hears(page, 'ready');
  await frames(page, 5);
  expect(await where()).toEqual([0, 'input']);

  await page.evaluate(() => scrollTo(0, 2800));
  await hears(page, 'win');
  await frames(page, 5);
  expect(await where()).toEqual([2800, 'input']);

  await game.evaluate((element) => element.seek(3));
  await page.evaluate(() => document.activeElement.blur());
  const { x, y } = await game.locator('.map').boundingBox();
  await page.mouse.move(x + 100, y + 100);
  await page.mouse.wheel(0, 100);
  await expect.poll(where).toEqual([2900, 'body']);
  await page.keyboard.press('Space');
  await expect.poll(async () => (await where())[0]).toBeGreaterThan(3000);
  expect(await tickOf(game)).toBe(3);
});

it("works inside another shadow root, under a page's aggressive styles", async () => {
  const style = `<style>
    html { font-size: 40px; direction: rtl; line-height: 3 !important }
    * { color: red !important; font: italic 30px serif !important; letter-spacing: 9px !important;
        text-transform: uppercase; box-sizing: content-box !important; --panel: red; --s3: 90px }
    button, canvas, svg, p, ul, .game, .card { display: none !important }
  </style>`;
  const { page, game } = await openPage(`${style}<div style="transform: scale(0.9)">
    <template shadowrootmode="open">${style}${TAG}<hive-loop hidden></hive-loop></template></div>`);
  const look = await game.locator('.lesson').evaluate((element) => {
    const { fontStyle, letterSpacing, textTransform, direction, color } = getComputedStyle(element);
    return [fontStyle, letterSpacing, textTransform, direction, color === 'rgb(255, 0, 0)'];
  });
  expect(look).toEqual(['normal', 'normal', 'none', 'ltr', false]);
  expect(await page.locator('hive-loop').last().isVisible()).toBe(false);

  await game.getByRole('button', { name: 'Settings' }).click();
  await game
    .getByRole('dialog', { name: 'Settings' })
    .getByRole('button', { name: 'Close' })
    .click();
  await game.getByRole('dialog').waitFor({ state: 'detached' });
  await dragDeliver(page, game);
  await expect.poll(() => cardsOf(game)).toEqual(['Harvest', 'Deliver']);
  const level = campaignLevel('first-harvest');
  const creep = level.objects.find(({ type }) => type === 'creep');
  await (await pointer(page)).tap(await tilePoint(game, level, creep));
  await game.getByRole('button', { name: 'Why', pressed: true }).waitFor();
});

function withoutStorage() {
  Object.defineProperty(window, 'indexedDB', {
    get() {
      throw new DOMException('Access is denied.', 'SecurityError');
    },
  });
}

it('plays where reading indexedDB throws, and says that it is not saving', async () => {
  const { page, game } = await openPage(TAG, { prepare: withoutStorage });
  await game.getByText('Not saving: the browser blocks storage').waitFor();
  await winByHand(page, game);
  expect(await heard(page, 'error')).toEqual([]);
});
