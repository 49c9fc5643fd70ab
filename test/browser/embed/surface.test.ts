import { expect, it } from 'vitest';
import { level, plan } from '../../fixtures/samples.ts';
import { WITHOUT_PIXELS } from '../support/browser.ts';
import { hears, useHostPages } from './pages.ts';

// Other people's pages rely on all of this. A release may add to it, and never change or remove.

const { openPage } = useHostPages(WITHOUT_PIXELS);

const COMMANDS = ['getPlan', 'load', 'pause', 'play', 'seek'];
const COLOURS = 'background panel text muted accent on-accent card on-card'.split(' ');

it('keeps the exports, attributes and commands of the site’s library, and its database', async () => {
  const { page, lib } = await openPage('<hive-loop storage-key="Week 2"></hive-loop>');
  await hears(page, 'ready');
  const databases = await page.evaluate(() => indexedDB.databases());
  expect(databases).toEqual([{ name: 'hiveloop:embed:Week 2', version: 1 }]);
  await page.evaluate(`import("${lib}").then((exports) => { window.library = exports })`);
  const surface = await page.evaluate(() => ({
    exports: Object.keys(library),
    attributes: customElements.get('hive-loop').observedAttributes.join(' '),
    element: Object.keys(document.querySelector('hive-loop')).sort(),
    handle: Object.keys(library.mount(document.body)).sort(),
  }));
  expect(surface).toEqual({
    exports: ['mount'],
    attributes: 'level plan script autoplay speed frame-cap readonly sound theme storage-key',
    element: COMMANDS,
    handle: [...COMMANDS, 'on', 'destroy'].sort(),
  });
});

it('keeps the data of each event, and lets nothing else out', async () => {
  const { page, game } = await openPage(
    '<hive-loop level="level-v1.json" plan="plan-v1.json" speed="max" autoplay></hive-loop>',
  );
  const number = expect.any(Number);
  const scores = { ticks: number, damage: 0, cost: number, cards: 5 };
  expect(await hears(page, 'ready')).toStrictEqual({ name: 'ready', level: level.id, plan });
  expect(await hears(page, 'win')).toStrictEqual({ name: 'win', level: level.id, plan, scores });

  await game.getByRole('button', { name: 'Keep improving' }).click();
  await game.getByRole('button', { name: 'One creep more' }).click();
  expect(await hears(page, 'planchange')).toStrictEqual({
    name: 'planchange',
    level: level.id,
    plan: { ...plan, designs: [{ ...plan.designs[0], count: 3 }] },
  });
  const name = await game.evaluate((element) => element.seek(-1).catch((thrown) => thrown.name));
  expect(name).toBe('BadInput');
  expect(await hears(page, 'error')).toStrictEqual({ name: 'error', message: expect.any(String) });
});

it.each(['dark', 'light'])('paints with each colour variable in the %s theme', async (theme) => {
  const style = COLOURS.map((name, index) => `--hiveloop-${name}: rgb(1, 2, ${index})`).join(';');
  const { page, game } = await openPage(
    `<hive-loop theme="${theme}" style="${style}"></hive-loop>`,
  );
  await hears(page, 'ready');
  const painted = await game.evaluate(({ shadowRoot }) =>
    Array.from(shadowRoot.querySelectorAll('*'), (element) => {
      const { color, background } = getComputedStyle(element);
      return color + background;
    }).join(),
  );
  expect(COLOURS.filter((_, index) => !painted.includes(`rgb(1, 2, ${index})`))).toEqual([]);
});
