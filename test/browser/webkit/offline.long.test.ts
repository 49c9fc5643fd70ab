import { expect, onTestFinished } from 'vitest';
import { siteFolder } from '../embed/pages.ts';
import { createOutage } from '../site/outage.ts';
import { serve } from '../support/server.ts';
import { itInWebKit, openWebKit } from '../support/webkit.ts';

const shows = (selector, words) =>
  findAll(selector).some((each) => each.textContent.includes(words));

itInWebKit('asks again for a chunk and its imports, and then plays a script offline', async () => {
  const outage = createOutage();
  const server = await serve(siteFolder(), { files: outage.files });
  onTestFinished(() => server.close());
  const page = await openWebKit();
  outage.start(/\/(script-panel|use-styles|thread)-/);
  await page.goto(`${server.url}?level=first-script`);
  await page.waitFor(shows, '.not-loaded', 'could not be loaded');
  outage.end();
  await page.click('.not-loaded button');
  await page.waitFor(shows, '.cm-content', 'module.exports');
  // Play only asks again once the first attempt to run the script has come to its end.
  await page.waitFor(shows, '[data-script="done"]', '');
  await page.click('button', 'Play');
  await page.waitFor(shows, '[data-script]', 'Ran ');

  await page.waitFor(() => {
    dispatchEvent(new Event('online'));
    return navigator.serviceWorker.controller !== null;
  });
  await server.close();
  await page.goto(`${server.url}?level=note-to-self`);
  await page.waitFor(shows, '[data-script]', 'Ran ');
  expect((await page.texts('h2')).join()).toContain('Note to Self');
});
