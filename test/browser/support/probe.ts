import { buildInMemory, bundleConfig } from '../../../src/build/bundles.ts';

/** The sandbox and some scripts that try its limits, as one classic script that posts their outputs. */
export async function buildProbe() {
  const files = await buildInMemory(bundleConfig({ probe: 'test/scripts/probe.ts' }, 'iife'));
  return files.get('probe.js');
}

export function probeInNode(code) {
  return new Promise((resolve) => new Function('postMessage', code)(resolve));
}

/** Runs in a page. */
export function probeInWorker(code) {
  const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
  return new Promise((resolve) => worker.addEventListener('message', ({ data }) => resolve(data)));
}
