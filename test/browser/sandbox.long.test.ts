import { beforeAll, expect, it } from 'vitest';
import { useBrowser, WITHOUT_PIXELS } from './support/browser.ts';
import { buildProbe, probeInNode, probeInWorker } from './support/probe.ts';
import { serve } from './support/server.ts';

const { newProfile } = useBrowser(WITHOUT_PIXELS);
let probe: string;

beforeAll(async () => {
  probe = await buildProbe();
});

async function inWorker(scriptSources) {
  const headers = { 'content-security-policy': `default-src 'none'; script-src ${scriptSources}` };
  const site = await serve('.', { headers, files: { 'index.html': '<!doctype html>' } });
  try {
    const page = await (await newProfile({ timezoneId: 'Pacific/Auckland' })).newPage();
    await page.goto(site.url);
    return await page.evaluate(probeInWorker, probe);
  } finally {
    await site.close();
  }
}

it('thinks the same in a classic blob worker as in Node, to the depth of its stack', async () => {
  const inNode = await probeInNode(probe);
  expect(inNode[2].lines[0]).toMatch(/^\d{3} InternalError: stack overflow$/);
  expect(await inWorker("blob: 'wasm-unsafe-eval'")).toEqual(inNode);
});

it('names the directive that a policy lacks', async () => {
  expect(await inWorker('blob:')).toContain('wasm-unsafe-eval');
});
