import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOrInstallChromium } from './chromium.ts';
import { serve } from './server.ts';

/** Builds what ships into a folder of its own, and serves it for all the browser tests. */
export default async function setup({ provide }) {
  provide('chromium', findOrInstallChromium());
  const folder = mkdtempSync(join(tmpdir(), 'hiveloop-'));
  const vite = [
    'node_modules/vite/bin/vite.js',
    'build',
    '--logLevel',
    'warn',
    '--emptyOutDir',
    '--outDir',
    join(folder, 'site'),
  ];
  execFileSync(process.execPath, vite, {
    stdio: 'inherit',
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const site = await serve(join(folder, 'site'));
  provide('built', folder);
  provide('site', site.url);
  return async () => {
    await site.close();
    rmSync(folder, { recursive: true });
  };
}
