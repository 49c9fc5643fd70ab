import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launchChromium } from './chromium.ts';

export const DESKTOP = { viewport: { width: 1024, height: 700 } };
/** The canvas fallback is much quicker than software WebGL, for tests that are not about drawing. */
export const WITHOUT_WEBGL = ['--disable-gpu', '--disable-3d-apis'];
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** One browser for a test file, and a clean profile for each test. An error in any page fails the test. */
export function useBrowser(args: string[] = []) {
  let browser: Browser;
  const contexts = [];
  const errors = [];
  beforeAll(async () => {
    browser = await launchChromium(inject('chromium'), args);
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  async function newProfile(options = {}) {
    const context = await browser.newContext({ ...DESKTOP, serviceWorkers: 'block', ...options });
    context.setDefaultTimeout(Number(process.env.BROWSER_TIMEOUT ?? 60_000));
    context.on('weberror', (error) => errors.push(error.error().stack ?? error.error().message));
    contexts.push(context);
    return context;
  }

  /** Opens the site at an address such as `?level=mud-road`, and waits until the room is drawn. */
  async function openSite(address = '', { profile = null, ...options } = {}) {
    const page = await (profile ?? (await newProfile(options))).newPage();
    await page.goto(inject('site') + address);
    await page.locator('.map > canvas').waitFor();
    return page;
  }

  return { newProfile, openSite };
}
