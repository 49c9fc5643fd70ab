import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { findShell, launchChromium } from './chromium.ts';

export { WITHOUT_PIXELS } from './chromium.ts';

const DESKTOP = { viewport: { width: 1024, height: 700 } };
/** The canvas fallback is quicker than software WebGL, for tests that take screenshots. */
export const WITHOUT_WEBGL = ['--disable-gpu', '--disable-3d-apis'];
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const WITH_MOTION = { reducedMotion: 'no-preference' };

/** Motion costs a quarter more CPU, so only the tests that it bears on ask for it. */
const DEFAULTS = { ...DESKTOP, serviceWorkers: 'block', reducedMotion: 'reduce' };

/** One browser for a test file, and a clean profile for each test. An error in any page fails the test. */
export function useBrowser(args: string[] = [], device = {}) {
  let browser: Browser;
  const contexts = [];
  const errors = [];
  beforeAll(async () => {
    browser = await launchChromium(findShell() ?? inject('chromium'), args);
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  async function newProfile(options = {}) {
    const context = await browser.newContext({ ...DEFAULTS, ...device, ...options });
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
