import { describe, expect, it } from 'vitest';
import { PLAYGROUND } from '../game/playground.ts';
import { PHONE, useBrowser, WITHOUT_WEBGL } from './support/browser.ts';
import { cardsOf, frames, pointer, pointOf, tilePoint } from './support/hands.ts';
import { addressOf, piecesOf, planOf } from './support/links.ts';

const { openSite } = useBrowser(WITHOUT_WEBGL);

const ROOMY = { viewport: { width: 1100, height: 900 } };
const source = (name) => `[role][data-drag="${name}"]`;
const SLOT = '.orders .slot';
const open = (options = ROOMY, plan = undefined) => openSite(addressOf(PLAYGROUND, plan), options);
const tile = (page, x, y) => tilePoint(page, PLAYGROUND, { x, y });
const withOrders = (...actions) => ({
  version: 1,
  designs: [{ ...PLAYGROUND.starter.designs[0], orders: actions.map((action) => ({ action })) }],
});

async function expectEmptyHand(page) {
  await page.locator('[data-hand="empty"]').waitFor();
  expect(await page.locator('[data-ghost], .lifted, .lit').count()).toBe(0);
}

describe('with a mouse', () => {
  it('builds a whole plan, with live figures, lit targets, undo and redo', async () => {
    const page = await open();
    const mouse = await pointer(page);
    await mouse.press(source('part:carry'));
    await mouse.moveTo('.parts .slot');
    expect(await page.locator('.figures').textContent()).toMatch(/250.*holds 100.*3 ticks a tile/);
    await mouse.release();
    await mouse.drag(source('order:deliver'), SLOT);
    await mouse.drag(source('piece:container'), await tile(page, 7, 5));
    await mouse.drag(await tile(page, 7, 5), await tile(page, 8, 6));
    await mouse.press(source('target:container'));
    await mouse.moveTo('[data-drop="card:1"]');
    expect(
      await page
        .locator('.card.lit')
        .evaluateAll((cards) => cards.map((card) => card.dataset.drop)),
    ).toEqual(['card:1']);
    await mouse.release();
    await mouse.drag(source('condition:cargo'), '[data-drop="card:1"]');
    await page.getByRole('textbox', { name: 'Cargo value' }).fill('50');
    await page.keyboard.press('Enter');
    await mouse.drag(source('pin:0'), await tile(page, 2, 6));
    await mouse.drag(source('card:0'), SLOT);
    await mouse.drag(source('body:0'), await tile(page, 5, 5));
    const built = {
      version: 1,
      designs: [
        {
          name: 'Harvester',
          count: 1,
          body: ['carry', 'move', 'carry'],
          orders: [
            {
              action: 'deliver',
              kind: 'container',
              when: [{ test: 'cargo', is: 'atLeast', value: 50 }],
            },
            { action: 'harvest', pin: { type: 'source', x: 2, y: 6 } },
          ],
        },
      ],
      pieces: [{ type: 'container', x: 8, y: 6 }],
    };
    expect(await planOf(page)).toEqual(built);
    for (let edit = 0; edit < 10; edit++) await page.keyboard.press('Control+z');
    await expect.poll(() => cardsOf(page)).toEqual(['Harvest']);
    for (let edit = 0; edit < 10; edit++) await page.keyboard.press('Control+Shift+z');
    expect(await planOf(page)).toEqual(built);
  });

  it('paints roads in a stroke, from the tray or with the brush in hand', async () => {
    const page = await open();
    const mouse = await pointer(page);
    await mouse.press(source('piece:road'));
    await mouse.moveTo(await tile(page, 3, 5), 1);
    await page.waitForTimeout(600);
    await frames(page, 3);
    await mouse.moveTo(await tile(page, 5, 5));
    await mouse.release();
    await mouse.drag(await tile(page, 4, 1), await tile(page, 6, 1));
    await page.keyboard.press('Escape');
    await expectEmptyHand(page);
    expect(await piecesOf(page)).toBe('3,5 4,5 5,5 4,1 5,1 6,1');
  });

  it('says why a drop is refused, before and after, and changes nothing', async () => {
    const page = await open();
    const mouse = await pointer(page);
    await mouse.press(source('piece:container'));
    await mouse.moveTo(await tile(page, 9, 4));
    expect(await page.locator('.ghost-captions').textContent()).toBe('Nothing can stand on rock.');
    await mouse.release();
    expect(await page.locator('.notice').textContent()).toBe('Nothing can stand on rock.');
    expect(await page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);
  });

  it('adds a card on a double click', async () => {
    const page = await open();
    await page.locator(source('order:deliver')).dblclick();
    await expect.poll(() => cardsOf(page)).toEqual(['Harvest', 'Deliver']);
  });

  it('zooms about the pointer with the wheel, and pans', async () => {
    const page = await open();
    const mouse = await pointer(page);
    const spawn = await tile(page, 9, 2);
    await page.mouse.move(spawn.x, spawn.y);
    for (let notch = 0; notch < 2; notch++) await page.mouse.wheel(0, -200);
    await expect
      .poll(() => page.getByRole('button', { name: 'Zoom out' }).isDisabled())
      .toBe(false);
    await frames(page);
    await mouse.drag({ x: spawn.x - 200, y: spawn.y }, { x: spawn.x - 60, y: spawn.y + 60 });
    await mouse.tap({ x: spawn.x + 140, y: spawn.y + 60 });
    await page.getByRole('heading', { name: 'Spawn', exact: true }).waitFor();
  });
});

describe('a drag that is cut short leaves no edit and no ghost, and the next one works', () => {
  const ENDINGS = {
    Escape: ['mouse', (page) => page.keyboard.press('Escape')],
    pointercancel: [
      'touch',
      (_, hand) =>
        hand.devtools.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] }),
    ],
    'the window losing focus': [
      'mouse',
      (page) => page.evaluate(() => window.dispatchEvent(new Event('blur'))),
    ],
    'a release that never arrives': [
      'mouse',
      async (page, hand) =>
        hand.devtools.send('Input.dispatchMouseEvent', {
          type: 'mouseMoved',
          ...(await pointOf(page, SLOT)),
          buttons: 0,
        }),
    ],
    'a release outside the window': [
      'mouse',
      async (_, hand) => {
        await hand.moveTo({ x: -40, y: 300 });
        await hand.release();
      },
    ],
  };
  it.each(Object.keys(ENDINGS))('%s', async (name) => {
    const [kind, end] = ENDINGS[name];
    const page = await open({ ...ROOMY, hasTouch: true });
    const hand = await pointer(page, kind);
    await hand.press(source('order:deliver'));
    await hand.moveTo(SLOT);
    await page.locator('[data-ghost]').waitFor();
    await end(page, hand);
    await expectEmptyHand(page);
    if (kind === 'mouse') await hand.release();
    expect(await cardsOf(page)).toEqual(['Harvest']);
    await hand.drag(source('order:upgrade'), SLOT);
    expect(await cardsOf(page)).toEqual(['Harvest', 'Upgrade']);
  });
});

it.each([
  'transform: scale(0.7) translate(40px, 30px)',
  'zoom: 0.8',
  'position: absolute; height: 800px; top: 0',
])(
  'keeps the ghost under the pointer and hits the tile under "%s", as the page shifts',
  async (style) => {
    const page = await open();
    await page.locator('#game').evaluate((game, css) => game.setAttribute('style', css), style);
    await frames(page);
    const mouse = await pointer(page);
    const at = await tile(page, 3, 4);
    const above = await tile(page, 3, 3);
    await mouse.press(source('piece:container'));
    await mouse.moveTo(at);
    // The game moves up by one tile under a pointer that holds still.
    await page.evaluate((by) => {
      document.body.style.cssText = `margin: 0; height: 100vh; transform: translateY(${by}px)`;
    }, above.y - at.y);
    await frames(page, 4);
    const ghost = await pointOf(page, '[data-ghost]');
    expect(Math.hypot(ghost.x - at.x, ghost.y - at.y)).toBeLessThan(2);
    await mouse.release();
    await page.evaluate(() => document.body.removeAttribute('style'));
    expect(await piecesOf(page)).toBe('3,5');
  },
);

describe('on a phone', () => {
  const longList = withOrders('harvest', ...Array(9).fill('deliver'), 'upgrade');
  const scrolled = (page) => page.locator('[data-scroll]').evaluate((list) => list.scrollTop);

  /** Sent all at once, so that a busy machine cannot turn it into a long press. */
  async function swipe(finger, from, way) {
    const touches = [0, 20, 45, 70, 95].map((far) =>
      finger.devtools.send('Input.dispatchTouchEvent', {
        type: far ? 'touchMove' : 'touchStart',
        touchPoints: [{ x: from.x + way.x * far, y: from.y + way.y * far }],
      }),
    );
    await Promise.all(touches);
    await finger.release();
  }

  it('scrolls a long list on a swipe', async () => {
    const page = await open(PHONE, longList);
    const finger = await pointer(page, 'touch');
    const from = await pointOf(page, '[data-drop="card:0"]');
    await swipe(finger, from, { x: 0, y: -1 });
    await expect.poll(() => scrolled(page)).toBeGreaterThan(30);
    await expectEmptyHand(page);
    expect((await cardsOf(page))[0]).toBe('Harvest');
  });

  it.each(['the handle', 'a long press'])('drags by %s, and scrolls at the edge', async (way) => {
    const page = await open(PHONE, longList);
    const finger = await pointer(page, 'touch');
    await finger.press(way === 'the handle' ? '.card-handle' : '[data-drop="card:0"]');
    if (way === 'a long press') await page.locator('[data-ghost]').waitFor();
    const list = await page.locator('[data-scroll]').boundingBox();
    await finger.moveTo({ x: 150, y: list.y + list.height - 3 });
    const slotBelowEdge = async () => {
      const slot = await page.locator(SLOT).boundingBox();
      return slot.y + slot.height - list.y - list.height;
    };
    await expect.poll(slotBelowEdge).toBeLessThan(0);
    await page.waitForTimeout(500);
    expect(await slotBelowEdge()).toBeGreaterThan(-20);
    await finger.moveTo(SLOT);
    await finger.release();
    expect((await cardsOf(page)).slice(-2)).toEqual(['Upgrade', 'Harvest']);
  });

  it('scrolls a full section sideways on a swipe, and drags from it upwards', async () => {
    const page = await openSite('?level=sandbox', PHONE);
    const finger = await pointer(page, 'touch');
    const section = page.locator('.tray-section.open .tray-items');
    await finger.drag(source('order:pickup'), '[data-drop="card:0"]');
    await expect.poll(() => cardsOf(page)).toContain('Pick up');
    await swipe(finger, await pointOf(page, source('order:drop')), { x: -1, y: 0 });
    await expect.poll(() => section.evaluate((row) => row.scrollLeft)).toBeGreaterThan(30);
    await expectEmptyHand(page);
  });

  it('keeps the card on the first finger when a second one lands', async () => {
    const page = await open(PHONE);
    const { devtools } = await pointer(page, 'touch');
    const touch = (type, ...touchPoints) =>
      devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    const first = { ...(await pointOf(page, source('order:deliver'))), id: 1 };
    const second = { ...(await pointOf(page, source('order:upgrade'))), id: 2 };
    const moved = { ...(await pointOf(page, '[data-drop="card:0"]')), id: 1 };
    await touch('touchStart', first);
    await touch('touchMove', moved);
    await touch('touchStart', moved, second);
    await touch('touchMove', moved, { ...second, y: 200 });
    await touch('touchEnd', { ...second, y: 200 });
    await frames(page);
    expect(await page.locator('[data-ghost]').textContent()).toBe('Deliver');
    await touch('touchEnd');
    await expect.poll(async () => (await cardsOf(page)).toSorted()).toEqual(['Deliver', 'Harvest']);
  });

  it('zooms with a pinch', async () => {
    const page = await open(PHONE);
    const finger = await pointer(page, 'touch');
    const centre = await pointOf(page, '[data-drop="map"]');
    const spread = (type, by) =>
      finger.devtools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: [-1, 1].map((side, id) => ({ x: centre.x + side * by, y: centre.y, id })),
      });
    const farAway = await tile(page, 10, 3);
    await spread('touchStart', 30);
    for (const by of [40, 50, 60]) await spread('touchMove', by);
    await finger.devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await page.getByRole('button', { name: 'Pieces' }).tap();
    await finger.drag(source('piece:container'), farAway);
    // At twice the size, what was four and a half tiles from the centre is two and a quarter.
    expect(await piecesOf(page)).toBe('8,3');
  });

  it('removes by tap only through the Remove button', async () => {
    const page = await open(PHONE);
    const finger = await pointer(page, 'touch');
    await finger.tap('[data-drop="card:0"]');
    await finger.tap(await tile(page, 5, 5));
    await expectEmptyHand(page);
    expect(await cardsOf(page)).toEqual(['Harvest']);
    await finger.tap('[data-drop="card:0"]');
    await finger.tap(page.getByRole('button', { name: 'Remove' }));
    expect(await cardsOf(page)).toEqual([]);
  });
});

it('does every kind of drag by keys, with one announcement a move', async () => {
  const page = await open();
  await page.locator('[data-announcer]').evaluate((region) => {
    window.announced = [];
    new MutationObserver(() => window.announced.push(region.textContent)).observe(region, {
      characterData: true,
      childList: true,
      subtree: true,
    });
  });
  const keys = async (name, ...presses) => {
    await page.locator(source(name)).focus();
    for (const key of presses) {
      await page.keyboard.press(key);
      await frames(page);
    }
  };
  await keys('order:deliver', 'Enter', 'ArrowUp', 'Enter');
  expect(await page.evaluate(() => window.announced)).toEqual([
    'Holding Deliver. Deliver is card 2. Arrows move it, Enter drops it, Escape puts it back.',
    'Deliver is card 1.',
    'Done: Deliver is card 1.',
  ]);
  await keys('card:0', 'Space', 'ArrowDown', 'Space');
  expect(await page.locator(source('card:1')).evaluate((card) => card.matches(':focus'))).toBe(
    true,
  );
  await keys('part:move', 'Enter', 'Enter');
  await keys('body:0', 'Delete');
  await keys('target:container', 'Enter', 'Enter');
  await keys('condition:tick', 'Enter', 'ArrowDown', 'Enter');
  await keys('pin:0', 'Enter', 'ArrowRight', 'Enter');
  await keys(
    'piece:road',
    'Enter',
    'ArrowUp',
    'Shift+ArrowLeft',
    'Shift+ArrowLeft',
    'Enter',
    'Escape',
  );
  expect(await planOf(page)).toMatchObject({
    designs: [
      {
        body: ['carry', 'move', 'move'],
        orders: [
          { action: 'harvest', pin: { x: 2, y: 6 } },
          { action: 'deliver', kind: 'container', when: [{ test: 'tick' }] },
        ],
      },
    ],
    pieces: [
      { x: 6, y: 3 },
      { x: 5, y: 3 },
      { x: 4, y: 3 },
    ],
  });
});

it('keeps a typed number when a finger goes straight on to the comparison', async () => {
  const when = [{ test: 'tick', is: 'atLeast', value: 100 }];
  const [design] = withOrders().designs;
  const plan = { version: 1, designs: [{ ...design, orders: [{ action: 'harvest', when }] }] };
  const page = await open(PHONE, plan);
  const finger = await pointer(page, 'touch');
  await finger.tap('.condition-value');
  await page.keyboard.type('230');
  await finger.tap('.condition button');
  const [order] = (await planOf(page)).designs[0].orders;
  expect(order.when).toEqual([{ test: 'tick', is: 'below', value: 230 }]);
});
