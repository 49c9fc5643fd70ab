import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import { build, minify, type Plugin, type Rolldown } from 'vite';
import { boundStack } from './wasm/bound-stack.ts';
import { meter } from './wasm/meter.ts';
import { readModule } from './wasm/module.ts';

const QUICKJS = '@jitl/quickjs-wasmfile-release-sync';
const ID = 'virtual:sandbox-parts';
const RESOLVED = '\0/sandbox-parts';

/** QuickJS counts columns as it compiles, which is slow on a long line. */
const KEEP_LINES = { codegen: { removeWhitespace: false } };

/** It takes a second to make, and one site holds several builds of the sandbox. */
let packedWasm: string | undefined;

/** Gives the sandbox all that it runs as one module that fetches nothing: see `parts.d.ts`. */
export function sandboxParts(): Plugin {
  return {
    name: 'hiveloop:sandbox-parts',
    resolveId: (id) => (id === ID ? RESOLVED : null),
    load: {
      filter: { id: /\/sandbox-parts$/ },
      async handler(): Promise<Rolldown.SourceDescription> {
        const { resolve } = createRequire(import.meta.url);
        const wasmFile = resolve(`${QUICKJS}/wasm`);
        const loader = readFileSync(wasmFile.replace(/wasm$/, 'browser.mjs'), 'utf8')
          .replaceAll('import.meta.url', '""')
          .replace('export default', 'return');
        packedWasm ??= packWasm(readFileSync(wasmFile));
        const lodash = await minify(
          'lodash.js',
          readFileSync(resolve('lodash'), 'utf8'),
          KEEP_LINES,
        );
        const guest = await bundleGuest();
        for (const file of guest.files) this.addWatchFile(file);
        const code = [
          `export function loaderWith(Date) { ${loader} }`,
          `export const WASM = "${packedWasm}";`,
          `export const LODASH = ${JSON.stringify(lodash.code)};`,
          `export const GUEST = ${JSON.stringify(guest.code)};`,
        ].join('\n');
        return { code, meta: { copiedFiles: [wasmFile, resolve('lodash'), ...guest.files] } };
      },
    },
  };
}

/** Deflated first, since a server compresses base64 poorly. */
function packWasm(bytes: Uint8Array): string {
  const module = readModule(bytes);
  // In this order, a compact copy costs the same fuel as its original.
  meter(module);
  boundStack(module);
  return deflateRawSync(module.write(), { level: 9 }).toString('base64');
}

async function bundleGuest(): Promise<{ code: string; files: string[] }> {
  const entry = fileURLToPath(new URL('../scripts/guest/start.ts', import.meta.url));
  const built = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: 'es2023',
      lib: { entry, formats: ['iife'], name: 'guest' },
      // Scripts read the names of classes, and stack traces show those of functions.
      minify: false,
      rolldownOptions: { output: { comments: false } },
    },
  });
  const [chunk] = [built].flat().flatMap((each) => ('output' in each ? each.output : []));
  if (chunk?.type !== 'chunk') throw new Error('The script API did not build.');
  return {
    code: `0, function () { ${chunk.code}\nreturn guest.start; }()`,
    files: chunk.moduleIds.filter((id) => !id.startsWith('\0')),
  };
}
