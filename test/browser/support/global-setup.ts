import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { findOrInstallChromium } from './chromium.ts';
import { serve } from './server.ts';

/** Serves what ships for all the browser tests: a new build, or the `site` in the folder BUILT. */
export default async function setup({ provide }) {
  provide('chromium', findOrInstallChromium());
  const { BUILT } = process.env;
  const folder = BUILT ? resolve(BUILT) : buildSite();
  if (!existsSync(join(folder, 'site/index.html')))
    throw new Error(`BUILT names ${folder}, which has no built site in its folder "site".`);
  const site = await serve(join(folder, 'site'));
  provide('built', folder);
  provide('site', site.url);
  return async () => {
    await site.close();
    if (!BUILT) rmSync(folder, { recursive: true });
  };
}

function buildSite() {
  const folder = mkdtempSync(join(tmpdir(), 'hiveloop-'));
  const options = ['--logLevel', 'warn', '--emptyOutDir', '--outDir', join(folder, 'site')];
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', ...options], {
    stdio: 'inherit',
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return folder;
}
