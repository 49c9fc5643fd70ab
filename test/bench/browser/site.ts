import { launchChromium, WITHOUT_PIXELS } from '../../browser/support/chromium.ts';
import setup from '../../browser/support/global-setup.ts';

/** Builds and serves the site as the browser tests do, and opens Chromium beside it. */
export async function openSite(fillsPixels: boolean) {
  const provided = {};
  const tearDown = await setup({
    provide: (name, value) => Object.assign(provided, { [name]: value }),
  });
  const browser = await launchChromium(provided.chromium, fillsPixels ? [] : WITHOUT_PIXELS);
  return {
    url: provided.site,
    browser,
    /** Lends a page in a clean profile to `work`. An error in the page fails the row. */
    async withPage(work, viewport = { width: 1100, height: 800 }) {
      const profile = await browser.newContext({ viewport, serviceWorkers: 'block' });
      profile.setDefaultTimeout(120_000);
      const errors = [];
      profile.on('weberror', (error) => errors.push(error.error()));
      const result = await work(await profile.newPage());
      await profile.close();
      if (errors.length > 0) throw errors[0];
      return result;
    },
    async close() {
      await browser.close();
      await tearDown();
    },
  };
}

export async function openGame(page, url) {
  await page.goto(url);
  await page.locator('.map > canvas').waitFor();
}

export async function seekTo(page, tick) {
  await page.getByRole('slider', { name: 'Timeline' }).fill(String(tick));
  await page.locator(`[data-tick="${tick}"]`).waitFor();
}

export function press(page, name) {
  return page.getByRole('button', { name, exact: true }).click();
}
