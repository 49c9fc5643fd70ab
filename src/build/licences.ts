import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

const PACKAGE_FOLDER = /^(?!\0).*\/node_modules\/(@[^/]+\/)?[^/]+/;

/**
 * Writes `licences.txt`, with the notices of every package in a build. Vite's own list leaves out
 * workers, and the files that a plugin copies into a module, which it names in `meta.copiedFiles`.
 */
export function licences(): Plugin {
  const folders = new Set<string>();

  function collect(context: Rolldown.PluginContext, bundle: Rolldown.OutputBundle): void {
    const ids = Object.values(bundle).flatMap((each) => ('code' in each ? each.moduleIds : []));
    const copied = ids.flatMap((id) => context.getModuleInfo(id)?.meta.copiedFiles ?? []);
    for (const path of [...ids, ...copied]) {
      const folder = PACKAGE_FOLDER.exec(path.replaceAll('\\', '/'))?.[0];
      if (folder) folders.add(folder);
    }
  }

  const inWorker: Plugin = {
    name: 'hiveloop:worker-licences',
    generateBundle(_options, bundle): void {
      collect(this, bundle);
    },
  };

  return {
    name: 'hiveloop:licences',
    apply: 'build',
    config: () => ({ worker: { plugins: () => [inWorker] } }),
    generateBundle(_options, bundle): void {
      collect(this, bundle);
      const notices = [...folders].map(noticeOf).sort();
      const source = ['# Licences\n\nHiveloop bundles these packages.', ...notices].join('\n\n');
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: `${source}\n` });
    },
  };
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (!license && files.length === 0) throw new Error(`${name} ships, but states no licence.`);
  return [`## ${name} ${version} (${license ?? 'see below'})`, ...files.map(read)].join('\n\n');
}
