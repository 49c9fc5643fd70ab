import { describe, expect, it } from 'vitest';
import { PLAYGROUND } from '../game/playground.ts';
import { PHONE, useBrowser, WITH_MOTION, WITHOUT_PIXELS } from './support/browser.ts';
import { cardsOf, frames, pointer, pointOf } from './support/hands.ts';
import { addressOf, piecesOf } from './support/links.ts';
import { expectEmptyHand, ROOMY, SLOT, source, tile, withOrders } from './support/playground.ts';

const { openSite } = useBrowser(WITHOUT_PIXELS, WITH_MOTION);

const open = (options = ROOMY, plan = undefined) => openSite(addressOf(PLAYGROUND, plan), options);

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
