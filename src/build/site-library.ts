import { type InlineConfig, mergeConfig, type Plugin } from 'vite';
import { buildInMemory, bundleConfig, type Files } from './bundles.ts';
import { generated } from './generated.ts';
import { licences } from './licences.ts';

async function buildAll(root: string, configs: readonly InlineConfig[]): Promise<Files> {
  const built = await Promise.all(configs.map((config) => buildInMemory({ ...config, root })));
  return new Map(built.flatMap((files) => [...files]));
}

/** `classic/`: the script for a tag with no `type`, and the `bundle` that it falls back on. */
export function buildClassic(root: string, bundle: string): Promise<Files> {
  return buildAll(root, [
    bundleConfig({ 'classic/hiveloop': 'src/site/lib/loader.ts' }, 'iife'),
    bundleConfig({ 'classic/bundle': bundle }, 'iife'),
  ]);
}

async function buildLibrary(root: string): Promise<Files> {
  const modules = { hiveloop: 'src/site/lib/hiveloop.ts', frame: 'src/embed/frame.ts' };
  const built = await Promise.all([
    buildAll(root, [mergeConfig(bundleConfig(modules, 'es'), { plugins: [licences()] })]),
    buildClassic(root, 'src/site/lib/bundle.ts'),
  ]);
  return new Map(built.flatMap((files) => [...files]).map(([path, data]) => [`lib/${path}`, data]));
}

/** Gives the site its `lib/`. */
export function siteLibrary(): Plugin {
  return generated('lib', buildLibrary);
}
