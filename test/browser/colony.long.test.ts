import { expect, it } from 'vitest';
import { runTrial } from '../../src/explain/trial-summary.ts';
import { design, sketch } from '../run/sketch.ts';
import { useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { playOut, tickOf } from './support/hands.ts';
import { addressOf } from './support/links.ts';

const { openSite } = useBrowser(WITHOUT_PIXELS);

/** A one-tile corridor through rock, where the goal is to fill the storage. */
function corridor(row, options, amount, tickLimit) {
  const rock = '#'.repeat(row.length + 2);
  const { level } = sketch(`${rock} #${row}# ${rock}`, options);
  return { ...level, goal: { ...level.goal, amount }, tickLimit };
}

const open = (level) => openSite(addressOf(level), { viewport: { width: 700, height: 460 } });
const hauler = design('Hauler', 'CM', ['take', 'deliver']);
const idler = design('Idler', 'M', []);
const worker = (count) => design('Worker', 'WCMM', ['harvest', 'deliver'], count);
const stock = { B: { energy: 2000 } };

it.each([
  [
    'haulers both ways past an idle creep',
    corridor('Bh.h.i.h.h..G', { designs: [hauler, idler], legend: stock }, 1500, 200),
  ],
  ['three creeps and one work tile', corridor('S.www...G', { designs: [worker(0)] }, 500, 300)],
  [
    'an idle creep on the only exit of the spawn',
    corridor(
      'Hi..S',
      {
        designs: [idler, worker(1)],
        extra: [{ type: 'container', x: 4, y: 1 }],
        level: { goal: { type: 'deliver', to: { x: 4, y: 1 } } },
      },
      50,
      200,
    ),
  ],
])('keeps the colony working with %s, to the same tick as in Node', async (_, level) => {
  const page = await open(level);
  expect(await playOut(page)).toBe('won');
  expect(await tickOf(page)).toBe(runTrial(level, level.starter, 0).tick);
});

it('gives the same run whatever the order of the level’s objects', async () => {
  const level = corridor('Bh.h.i.h.h..G', { designs: [hauler, idler], legend: stock }, 1500, 200);
  const creepsLast = level.objects.filter(({ type }) => type !== 'creep').reverse();
  const page = await open({
    ...level,
    objects: [...creepsLast, ...level.objects.filter(({ type }) => type === 'creep')],
  });
  await playOut(page);
  expect(await tickOf(page)).toBe(runTrial(level, level.starter, 0).tick);
});

it('names the cause when no creep is left and every design is too costly', async () => {
  const page = await open(
    corridor(
      'H..S.G',
      { designs: [design('Giant', 'WWWWCM', ['harvest', 'deliver'], 1)] },
      100,
      5000,
    ),
  );
  await page.getByRole('button', { name: 'Play' }).click();
  await expect.poll(() => page.getByRole('alert').textContent()).toMatch(/Giant costs 500.*300/);
});
