import { defineConfig, type UserConfig } from 'vite';
import { CHECKS, WORKER } from './src/build/bundles.ts';
import { retryChunks } from './src/build/chunks/retry-chunks.ts';
import { licences } from './src/build/licences.ts';
import { messages } from './src/build/messages.ts';
import { offline } from './src/build/offline.ts';
import { TARGET } from './src/build/oldest-browsers.ts';
import { packageConfig } from './src/build/package.ts';
import { leanPixi } from './src/build/pixi/lean-pixi.ts';
import { sandboxParts } from './src/build/sandbox-parts.ts';
import { schemas } from './src/build/schemas.ts';
import { siteLibrary } from './src/build/site-library.ts';

const site: UserConfig = {
  base: './',
  build: {
    outDir: 'dist/site',
    target: TARGET,
    // In kB. The script worker carries QuickJS, and is fetched only on demand.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { checks: CHECKS },
  },
  // The other pages in the project are not for the dev server to compile.
  optimizeDeps: { entries: ['index.html'] },
  worker: WORKER,
  plugins: [
    leanPixi(),
    messages(),
    sandboxParts(),
    retryChunks(),
    licences(),
    siteLibrary(),
    schemas(),
    offline(['manifest.webmanifest', 'icon.svg', 'icon-192.png']),
  ],
};

export default defineConfig(({ mode }) => (mode === 'package' ? packageConfig() : site));
