// node test/scripts/launch.js ENTRY [ARGUMENTS]: builds an entry as the package is built, and runs it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, runnerImport } from 'vite';

const [entry] = process.argv.splice(2, 1);
const bundles = await runnerImport(
  fileURLToPath(new URL('../../src/build/bundles.ts', import.meta.url)),
);
const config = bundles.module.bundleConfig({ main: entry }, 'es');
const outDir = mkdtempSync(join(tmpdir(), 'hiveloop-'));
try {
  const lib = { ...config.build.lib, fileName: () => 'main.mjs' };
  await build({
    ...config,
    logLevel: 'warn',
    build: { ...config.build, lib, outDir, emptyOutDir: false },
  });
  await import(pathToFileURL(join(outDir, 'main.mjs')).href);
} finally {
  rmSync(outDir, { recursive: true });
}
