import assert from 'node:assert/strict';
import { campaignLevel } from '../../../src/levels/campaign.ts';
import { pointer, tickOf } from '../../browser/support/hands.ts';
import { addressOf } from '../../browser/support/links.ts';
import { storedPlan } from '../../solutions/stored-plans.ts';
import { crowdLevel } from '../rooms.ts';
import { openGame, press, seekTo } from './site.ts';

const CARD = { section: 'Cards', source: 'order:build', over: 'orders' };
const PIECE = { section: 'Pieces', source: 'piece:container', over: 'map' };
export const DRAGS = { card: CARD, piece: PIECE };

const MOVES_A_LAP = 40;

/** Opens a room of 200 creeps at a tick where they are all at work. */
export async function openCrowd(site, page) {
  await openGame(page, site.url + addressOf(crowdLevel(200)));
  await seekTo(page, 100);
}

/** Opens the campaign's largest colony, with a container left in the tray. */
export async function openColony(site, page) {
  await openGame(
    page,
    site.url + addressOf({ ...campaignLevel('new-hive'), starter: storedPlan('new-hive') }),
  );
  await seekTo(page, 100);
}

/**
 * Lifts a thing with the mouse and takes it round its target once. Then it lends `work` a function
 * that makes further laps, at one move a frame, and in the end it puts the thing back.
 */
export async function whileDragging(page, { section, source, over }, isPlaying, work) {
  const thing = `[role][data-drag="${source}"]`;
  // Only a full tray has a tab for each section.
  if (!(await page.locator(thing).isVisible())) await press(page, section);
  const box = await page.locator(`[data-drop="${over}"]`).boundingBox();
  const mouse = await pointer(page);
  async function circle(laps) {
    for (let move = 0; move < laps * MOVES_A_LAP; move++) {
      const turn = (2 * Math.PI * move) / MOVES_A_LAP;
      // Chromium answers when the page has had the event, which is at the start of a frame.
      await mouse.devtools.send('Input.dispatchMouseEvent', {
        type: 'mouseMoved',
        button: 'left',
        buttons: 1,
        x: Math.round(box.x + box.width * (0.5 + 0.3 * Math.cos(turn))),
        y: Math.round(box.y + box.height * (0.5 + 0.3 * Math.sin(turn))),
      });
    }
  }

  await seekTo(page, 100);
  if (isPlaying) await press(page, 'Play');
  await mouse.press(thing);
  await circle(1);
  const start = await tickOf(page);
  const result = await work(circle);
  assert.equal(await page.locator('[data-ghost]').count(), 1, 'Nothing was held.');
  assert.equal((await tickOf(page)) > start, isPlaying);
  assert.equal(await page.locator('[data-outcome="unfinished"]').count(), 1, 'The run ended.');
  await page.keyboard.press('Escape');
  await mouse.release();
  return result;
}
