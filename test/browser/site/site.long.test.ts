import { expect, it } from 'vitest';
import { hears, useHostPages } from '../embed/pages.ts';
import { startVite } from '../embed/vite-server.ts';
import { WITHOUT_PIXELS } from '../support/browser.ts';

const { openPage } = useHostPages(WITHOUT_PIXELS);

it('serves the library, the iframe page and the article from the dev server too', async () => {
  const url = await startVite('.');
  const { page } = await openPage(
    `<script src="${url}lib/classic/hiveloop.js"></script><hive-loop></hive-loop>
    <iframe src="${url}embed.html?level=windfall" sandbox="allow-scripts"></iframe>`,
    { library: null },
  );
  const levels = [await hears(page, 'ready'), await hears(page, 'ready', 2)].map(
    ({ level }) => level,
  );
  expect(levels.toSorted()).toEqual(['first-harvest', 'windfall']);
  await page.goto(`${url}article.html`);
  await expect.poll(() => page.locator('hive-loop [data-tick]').count()).toBe(3);
});
