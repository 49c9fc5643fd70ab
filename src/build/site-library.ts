import { mergeConfig, type Plugin } from 'vite';
import { buildInMemory, bundleConfig, type Files, LICENCES } from './bundles.ts';

async function buildLibrary(root: string): Promise<Files> {
  const modules = { hiveloop: 'src/site/lib/hiveloop.ts', frame: 'src/embed/frame.ts' };
  const configs = [
    mergeConfig(bundleConfig(modules, 'es'), { build: { license: LICENCES } }),
    bundleConfig({ 'classic/hiveloop': 'src/site/lib/loader.ts' }, 'iife'),
    bundleConfig({ 'classic/bundle': 'src/site/lib/bundle.ts' }, 'iife'),
  ];
  const built = await Promise.all(configs.map((config) => buildInMemory({ ...config, root })));
  return new Map(built.flatMap((files) => [...files]).map(([path, data]) => [`lib/${path}`, data]));
}

/** Gives the site its `lib/`. The dev server builds it when it is first asked for. */
export function siteLibrary(): Plugin {
  let served: Promise<Files> | null = null;
  return {
    name: 'hiveloop:site-library',
    async generateBundle(): Promise<void> {
      for (const [fileName, source] of await buildLibrary(this.environment.config.root)) {
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
    configureServer({ config, middlewares, watcher }): void {
      watcher.on('change', (path) => {
        if (path.startsWith(`${config.root}/src`)) served = null;
      });
      middlewares.use('/lib', ({ url = '' }, response, next) => {
        served ??= buildLibrary(config.root);
        served.then((files) => {
          const path = `lib${url.split('?')[0]}`;
          response.writeHead(files.has(path) ? 200 : 404, {
            'content-type': `text/${path.endsWith('.js') ? 'javascript' : 'plain'}; charset=utf-8`,
            'access-control-allow-origin': '*',
            'cache-control': 'no-cache',
          });
          response.end(files.get(path) ?? 'Not found');
        }, next);
      });
    },
  };
}
