import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { pointer, pointOf, tilePoint } from '../../browser/support/hands.ts';
import { addressOf } from '../../browser/support/links.ts';
import { OPEN_ROOMS } from '../../search/open-rooms.ts';
import { percentile, type Result, timesLine } from '../figures.ts';
import { openGame, press, seekTo } from './site.ts';

const RESTS = 20;

/** Notes the time from each move of the pointer to the forecast that follows it. */
function watchForecasts(game) {
  const times = [];
  let movedAt = null;
  let isAsked = false;
  const onMove = ({ timeStamp }) => {
    movedAt = timeStamp;
  };
  addEventListener('pointermove', onMove, true);
  new MutationObserver(() => {
    if (game.querySelector('.caption.thinking')) isAsked = true;
    else if (isAsked && game.querySelector('.caption.forecast')) {
      times.push(performance.now() - movedAt);
      isAsked = false;
    }
  }).observe(game, { subtree: true, childList: true, attributeFilter: ['class'] });
  return times;
}

/** Open tiles with nothing on or beside them, spread over the room. */
function freeTiles({ terrain, objects }, { pieces = [] }) {
  const isClear = (tile) =>
    [...objects, ...pieces].every(({ x, y }) => Math.hypot(x - tile.x, y - tile.y) > 1.5);
  const tiles = terrain
    .flatMap((row, y) => [...row].flatMap((ground, x) => (ground === '.' ? [{ x, y }] : [])))
    .filter(({ x, y }) => x > 1 && y > 1 && x < terrain[0].length - 2 && y < terrain.length - 2)
    .filter(isClear);
  return Array.from(
    { length: RESTS },
    (_, index) => tiles[Math.floor((index * tiles.length) / RESTS)],
  );
}

async function timeRoom(site, page, name) {
  const level = OPEN_ROOMS[name]();
  const plan = JSON.parse(readFileSync(`test/search/reasoned/${name}.json`, 'utf8'));
  // The plan may have used up the kit's containers.
  const kit = level.offer.kit.map((each) => ({ ...each, count: each.count + 1 }));
  await openGame(page, site.url + addressOf({ ...level, offer: { ...level.offer, kit } }, plan));
  await seekTo(page, 10);
  await press(page, 'Pieces');
  const times = await page.locator('[data-tick]').evaluateHandle(watchForecasts);
  const mouse = await pointer(page);
  const source = await pointOf(page, '[role][data-drag="piece:container"]');
  await mouse.press(source);
  await mouse.moveTo({ x: source.x, y: source.y - 15 });
  // A hand takes about this long to get from the tray to the map.
  await page.waitForTimeout(500);
  let wins = 0;
  for (const [index, tile] of freeTiles(level, plan).entries()) {
    await mouse.moveTo(await tilePoint(page, level, tile), 1);
    await page.waitForFunction(([all, count]) => all.length > count, [times, index], {
      polling: 50,
    });
    wins += await page.locator('.forecast.wins').count();
  }
  assert(wins > RESTS / 2, `Only ${wins} forecasts in ${name} won all three trials.`);
  return times.jsonValue();
}

export async function measure(site): Promise<Result> {
  const times = [];
  for (const name of Object.keys(OPEN_ROOMS))
    times.push(...(await site.withPage((page) => timeRoom(site, page, name))));
  return {
    figures: { forecastMs: percentile(times, 95) },
    lines: [timesLine('From resting to the forecast of three trials, 95th', times, 250)],
  };
}
