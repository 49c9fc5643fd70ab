import { beforeAll, expect, it } from 'vitest';
import { buildInMemory, bundleConfig } from '../../src/build/bundles.ts';
import { useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { serve } from './support/server.ts';

const { newProfile } = useBrowser(WITHOUT_PIXELS);
let probe: string;

beforeAll(async () => {
  probe = (await buildInMemory(bundleConfig({ probe: 'test/scripts/probe.ts' }, 'iife'))).get(
    'probe.js',
  );
});

async function inWorker(scriptSources) {
  const headers = { 'content-security-policy': `default-src 'none'; script-src ${scriptSources}` };
  const site = await serve('.', { headers, files: { 'index.html': '<!doctype html>' } });
  try {
    const page = await (await newProfile({ timezoneId: 'Pacific/Auckland' })).newPage();
    await page.goto(site.url);
    return await page.evaluate((code) => {
      const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
      return new Promise((resolve) =>
        worker.addEventListener('message', ({ data }) => resolve(data)),
      );
    }, probe);
  } finally {
    await site.close();
  }
}

it('thinks the same in a classic blob worker as in Node, to the depth of its stack', async () => {
  const inNode = await new Promise((resolve) => new Function('postMessage', probe)(resolve));
  expect(inNode[2].lines[0]).toMatch(/^\d{3} InternalError: stack overflow$/);
  expect(await inWorker("blob: 'wasm-unsafe-eval'")).toEqual(inNode);
});

it('names the directive that a policy lacks', async () => {
  expect(await inWorker('blob:')).toContain('wasm-unsafe-eval');
});
