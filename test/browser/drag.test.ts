import { describe, expect, it } from 'vitest';
import { PLAYGROUND } from '../game/playground.ts';
import { PHONE, useBrowser, WITH_MOTION, WITHOUT_PIXELS } from './support/browser.ts';
import { cardsOf, frames, pointer } from './support/hands.ts';
import { addressOf, piecesOf, planOf } from './support/links.ts';
import { expectEmptyHand, ROOMY, SLOT, source, tile, withOrders } from './support/playground.ts';

const { openSite } = useBrowser(WITHOUT_PIXELS, WITH_MOTION);

const open = (options = ROOMY, plan = undefined) => openSite(addressOf(PLAYGROUND, plan), options);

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
