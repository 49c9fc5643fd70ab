import { mergeConfig, type Plugin } from 'vite';
import { buildInMemory, bundleConfig, type Files, LICENCES } from './bundles.ts';
import { generated } from './generated.ts';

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

/** Gives the site its `lib/`. */
export function siteLibrary(): Plugin {
  return generated('lib', buildLibrary);
}
