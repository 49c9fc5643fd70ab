import { chromium } from 'playwright-core';
import { expect, inject, it, onTestFinished } from 'vitest';
import { WITHOUT_WEBGL } from '../support/browser.ts';
import { launchOptions } from '../support/chromium.ts';

it('can be installed as an app, which the iframe page cannot', async () => {
  // The other tests' profiles are private ones, where nothing can be installed.
  const options = launchOptions(inject('chromium'), WITHOUT_WEBGL);
  const profile = await chromium.launchPersistentContext('', options);
  onTestFinished(() => profile.close());
  const page = await profile.newPage();
  const devtools = await profile.newCDPSession(page);
  const obstaclesAt = async (address) => {
    await page.goto(inject('site') + address);
    const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
    return installabilityErrors.map(({ errorId }) => errorId);
  };
  expect(await obstaclesAt('embed.html')).toContain('no-manifest');
  expect(await obstaclesAt('?level=windfall')).toEqual([]);

  // An installed app is known by its id, so that may never change.
  const { errors, manifest } = await devtools.send('Page.getAppManifest');
  const site = inject('site');
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ name: 'Hiveloop', id: site, startUrl: site, scope: site });
  const icons = manifest.icons.filter(({ type }) => type === 'image/png');
  const sizes = await page.evaluate(
    (all) =>
      Promise.all(
        all.map(async ({ url }) => {
          const { width, height } = await createImageBitmap(await (await fetch(url)).blob());
          return `${width}x${height}`;
        }),
      ),
    icons,
  );
  expect(sizes).toEqual(['192x192', '512x512', '512x512']);
  expect(icons.map((icon) => icon.sizes)).toEqual(sizes);
});
