// node build-engine.js ENTRY FOLDER: builds the checkout in the working directory by its own rules.
import { resolve } from 'node:path';
import { build, runnerImport } from 'vite';

const [entry, outDir] = process.argv.slice(2);
const bundles = await runnerImport(resolve('src/build/bundles.ts'));
const config = bundles.module.bundleConfig({ engine: entry }, 'es');
await build({ ...config, logLevel: 'warn', build: { ...config.build, outDir } });
