import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mergeConfig, type Plugin } from 'vite';
import type { Release } from '../site/release.ts';
import { buildInMemory, bundleConfig, contentsOf } from './bundles.ts';

/**
 * Adds the service worker, with the list of this release's files: the page, all of `assets/`, and
 * the files of `public` that the installed app needs.
 */
export function offline(publicFiles: readonly string[]): Plugin {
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

        const entry = outputs.find((output) => output.type === 'chunk' && output.isEntry);
        const release: Release = {
          id: hash.digest('hex').slice(0, 16),
          entry: entry?.fileName ?? this.error('No entry.'),
          files: [...publicFiles, ...outputs.map(({ fileName }) => fileName)],
        };
        const config = bundleConfig({ 'service-worker': 'src/site/service-worker.ts' }, 'iife');
        const define = { RELEASE: JSON.stringify(release) };
        const files = await buildInMemory(mergeConfig(config, { root, define }));
        for (const [fileName, source] of files) this.emitFile({ type: 'asset', fileName, source });
      },
    },
  };
}
