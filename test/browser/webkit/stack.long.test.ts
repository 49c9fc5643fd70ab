import { beforeAll, expect, onTestFinished } from 'vitest';
import { buildProbe, probeInNode, probeInWorker } from '../support/probe.ts';
import { serve } from '../support/server.ts';
import { itInWebKit, openWebKit } from '../support/webkit.ts';

let probe: string;

beforeAll(async () => {
  probe = await buildProbe();
});

itInWebKit.each([
  ['as it comes', {}],
  ['while WebAssembly is only interpreted', { JSC_useBBQJIT: 'false', JSC_useOMGJIT: 'false' }],
])('nests as deep as Node on the stack of a Safari worker, %s', async (_, tiers) => {
  const files = { 'index.html': '<!doctype html>', 'probe.js': probe };
  const { url, close } = await serve('test/fixtures', { files });
  onTestFinished(close);
  const page = await openWebKit({ JSC_maxPerThreadStackUsage: '524288', ...tiers });
  await page.goto(url);
  const inWebKit = await page.evaluate(
    `fetch('probe.js').then((file) => file.text()).then(${probeInWorker}).then(JSON.stringify)`,
  );
  const inNode = await probeInNode(probe);
  expect(inNode.map(({ halted }) => halted)).toEqual([false, false, false, false]);
  expect(JSON.parse(inWebKit)).toEqual(inNode);
});
