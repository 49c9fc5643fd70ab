import { expect, it } from 'vitest';
import { PLAYGROUND } from '../game/playground.ts';
import { useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { frames, tickOf } from './support/hands.ts';
import { addressOf } from './support/links.ts';

const { openSite } = useBrowser(WITHOUT_PIXELS);

const open = (level) => openSite(addressOf(level), { viewport: { width: 640, height: 400 } });

it('holds a run of 20,000 ticks with 30 creeps in under 100 MB, and rewinds it', async () => {
  const body = ['work', 'carry', 'move'];
  const homes = Array.from({ length: 30 }, (_, index) => ({
    x: 1 + (index % 15),
    y: 5 + Math.floor(index / 15),
  }));
  const page = await open({
    ...PLAYGROUND,
    tickLimit: 20_000,
    terrain: ['#'.repeat(22), ...Array(12).fill(`#${'.'.repeat(20)}#`), '#'.repeat(22)],
    objects: [
      ...[3, 8, 13].map((x) => ({ type: 'source', x, y: 2 })),
      { type: 'spawn', x: 18, y: 3 },
      { type: 'controller', x: 10, y: 11 },
      ...homes.map((home) => ({
        type: 'creep',
        ...home,
        design: 'Worker',
        body,
        ticksToLive: 30_000,
      })),
    ],
    goal: { type: 'upgrade', level: 8 },
    starter: {
      version: 1,
      designs: [
        { name: 'Worker', count: 30, body, orders: [{ action: 'harvest' }, { action: 'upgrade' }] },
      ],
    },
  });
  const devtools = await page.context().newCDPSession(page);
  const heap = async () => {
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  };
  const before = await heap();
  await page.getByRole('slider', { name: 'Timeline' }).press('End');
  await page.locator('[data-tick="20000"]').waitFor({ timeout: 280_000 });
  expect((await heap()) - before).toBeLessThan(100e6);
  await page.getByRole('slider', { name: 'Timeline' }).fill('12345');
  await frames(page);
  expect(await tickOf(page)).toBe(12_345);
});
