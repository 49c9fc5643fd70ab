import { extname } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import type { Files } from './bundles.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.js': 'text/javascript',
  '.json': 'application/json',
};

/** Adds the files that `make` puts in `folder`. The dev server makes them when first asked. */
export function generated(folder: string, make: (root: string) => Promise<Files>): Plugin {
  let served: Promise<Files> | null = null;
  return {
    name: `hiveloop:${folder}`,
    async generateBundle(): Promise<void> {
      for (const [fileName, source] of await make(this.environment.config.root)) {
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
    configureServer({ config, middlewares, watcher }): void {
      watcher.on('change', (path) => {
        if (normalizePath(path).startsWith(`${config.root}/src`)) served = null;
      });
      middlewares.use(`/${folder}`, ({ url = '' }, response, next) => {
        const path = folder + url.split('?')[0];
        served ??= make(config.root);
        served.then((files) => {
          const file = files.get(path);
          response.writeHead(file ? 200 : 404, {
            'content-type': `${(file && TYPES[extname(path)]) ?? 'text/plain'}; charset=utf-8`,
            'access-control-allow-origin': '*',
            'cache-control': 'no-cache',
          });
          response.end(file ?? 'Not found');
        }, next);
      });
    },
  };
}
