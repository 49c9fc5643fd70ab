import { expect, inject, it } from 'vitest';
import { level, plan } from '../../fixtures/samples.ts';
import { WITHOUT_PIXELS } from '../support/browser.ts';
import { addressOf } from '../support/links.ts';
import { dragDeliver, heard, hears, SOLUTION, useHostPages } from './pages.ts';

const { openPage, openSite } = useHostPages(WITHOUT_PIXELS);

const openFrames = (body) => openPage(body, { library: null });

it.each([
  ['a campaign level', '', 'first-harvest', SOLUTION.designs],
  [
    'a custom level',
    addressOf({ ...level, name: '"><b>Pond & co' }, plan),
    'small-pond',
    plan.designs,
  ],
])(
  "plays the Share dialog's code for %s on another origin",
  async (_kind, address, id, designs) => {
    const site = await openSite(address, { reducedMotion: 'reduce' });
    if (!address) await dragDeliver(site, site);
    await site.getByRole('button', { name: 'Share' }).click();
    const code = (name) => site.getByRole('textbox', { name }).inputValue();
    const pasted = [await code('Embed code'), await code('Iframe code')];
    await site.close();

    for (const html of pasted) {
      const { page } = await openFrames(html);
      expect(await hears(page, 'ready')).toMatchObject({ level: id, plan: { designs } });
      const game = html.startsWith('<iframe') ? page.frameLocator('iframe') : page;
      await game.getByRole('button', { name: 'Share' }).click();
      const link = await game.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
      expect(link.split('#')[0]).toBe(inject('site'));
      expect(await page.evaluate(() => document.querySelectorAll('b').length)).toBe(0);
      expect(await heard(page, 'error')).toEqual([]);
      await page.close();
    }
  },
);
