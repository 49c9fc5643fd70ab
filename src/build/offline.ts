import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mergeConfig, type Plugin, type Rolldown } from 'vite';
import type { Release } from '../site/release.ts';
import { buildInMemory, bundleConfig, contentsOf } from './bundles.ts';

interface OfflineOptions {
  /** The files of `public` that the installed app needs. */
  readonly publicFiles: readonly string[];
  /** An `import()` of a module whose path matches is not fetched ahead, nor what only it needs. */
  readonly onDemand: RegExp;
}

/** Adds the service worker, with the list of this release's files. */
export function offline({ publicFiles, onDemand }: OfflineOptions): Plugin {
  return {
    name: 'hiveloop:offline',
    apply: 'build',
    generateBundle: {
      // The page is written last.
      order: 'post',
      async handler(_options, bundle): Promise<void> {
        const { root, publicDir } = this.environment.config;
        const outputs = Object.values(bundle).filter(({ fileName }) =>
          /^(assets\/|index\.html$)/.test(fileName),
        );
        const hash = createHash('sha256');
        for (const output of outputs) hash.update(contentsOf(output));
        for (const path of publicFiles) hash.update(readFileSync(join(publicDir, path)));

        const chunks = outputs.filter((output) => output.type === 'chunk');
        const entry = chunks.find((chunk) => chunk.isEntry)?.fileName ?? this.error('No entry.');
        const needed = neededFrom(entry, chunks, onDemand);
        const release: Release = {
          id: hash.digest('hex').slice(0, 16),
          entry,
          precached: ['index.html', ...publicFiles, ...needed],
          onDemand: outputs
            .map(({ fileName }) => fileName)
            .filter((path) => path !== 'index.html' && !needed.has(path)),
        };
        const config = bundleConfig({ 'service-worker': 'src/site/service-worker.ts' }, 'iife');
        const define = { RELEASE: JSON.stringify(release) };
        const files = await buildInMemory(mergeConfig(config, { root, define }));
        for (const [fileName, source] of files) this.emitFile({ type: 'asset', fileName, source });
      },
    },
  };
}

function neededFrom(
  entry: string,
  chunks: readonly Rolldown.OutputChunk[],
  onDemand: RegExp,
): Set<string> {
  const byPath = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const needed = new Set([entry]);
  // A set's loop also visits what is added during it.
  for (const path of needed) {
    const { imports = [], dynamicImports = [], viteMetadata } = byPath.get(path) ?? {};
    const soon = dynamicImports.filter(
      (each) => !onDemand.test(byPath.get(each)?.facadeModuleId ?? ''),
    );
    const assets = [...(viteMetadata?.importedCss ?? []), ...(viteMetadata?.importedAssets ?? [])];
    for (const each of [...imports, ...soon, ...assets]) needed.add(each);
  }
  return needed;
}
