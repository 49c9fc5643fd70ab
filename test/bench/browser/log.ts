import assert from 'node:assert/strict';
import { frames } from '../../browser/support/hands.ts';
import { addressOf } from '../../browser/support/links.ts';
import { percentile, type Result, timesLine } from '../figures.ts';
import { longLevel } from '../rooms.ts';
import { frameTimes } from './frame-times.ts';
import { openGame, press, seekTo } from './site.ts';

/** That makes 100,000 lines by tick 2,000. */
const CODE = `module.exports.loop = () => {
  for (let line = 0; line < 50; line++) console.log('Line', Game.time * 50 + line);
};`;

async function linesIn(page) {
  const label = await page.getByRole('button', { name: /^Events/ }).textContent();
  return Number(label.replace(/\D/g, ''));
}

export function measure(site): Promise<Result> {
  return site.withPage(async (page) => {
    const plan = { version: 1, designs: [], script: { modules: [{ name: 'main', code: CODE }] } };
    await openGame(page, site.url + addressOf({ ...longLevel(), tickLimit: 3000 }, plan));
    await page.locator('[data-script="done"]').waitFor();
    await seekTo(page, 2000);
    await press(page, 'Log');
    await press(page, 'Play');
    await frames(page, 40);
    const before = await linesIn(page);
    const times = await frameTimes(site, page, () => frames(page, 120));
    assert(
      before >= 100_000 && (await linesIn(page)) > before,
      'The log is short, or stood still.',
    );
    return {
      figures: { logFrameMs: percentile(times, 95) },
      lines: [timesLine('A frame, log open at 100,000 lines, playing, 95th', times, 16)],
    };
  });
}
