import { posix } from 'node:path';
import type { Plugin } from 'vite';
import {
  type ChunkGraph,
  importsItself,
  onDemandChunks,
  reachedOnDemand,
  sharedWithOtherEntries,
} from './chunk-graph.ts';
import { createChunkLoader } from './chunk-loader.ts';
import { asFactory, LOAD, withLoadCalls } from './rewrite.ts';

/**
 * Lets every `import()` in the source succeed at a later call, after it has failed. A new address
 * cures only the file that is asked for, and not the files that it imports. So a chunk that loads on
 * demand imports only what the page started with, and `chunk-loader.ts` hands it the rest.
 */
export function retryChunks(): Plugin {
  return {
    name: 'hiveloop:retry-chunks',
    apply: 'build',
    // Safari never asks again for a module whose preload has failed.
    config: () => ({ build: { modulePreload: { polyfill: false, resolveDependencies: forPage } } }),
    renderChunk(code, { fileName, isEntry }, _options, { chunks }): { code: string; map: null } {
      const onDemand = onDemandChunks(chunks);
      const specifiers = (names: readonly string[]): string[] =>
        names.map((name) => specifierOf(fileName, name));
      const known = specifiers(onDemand);
      const calling = withLoadCalls(code, (specifier) => known.indexOf(specifier));
      if (onDemand.includes(fileName)) {
        if (importsItself(chunks, fileName)) this.error(`${fileName} is in a cycle of imports.`);
        return { code: asFactory(calling, specifiers(needsOf(chunks, fileName))), map: null };
      }
      // Those stay plain modules, which cannot be asked for twice, so they come at the start.
      const shared = isEntry ? specifiers(sharedWithOtherEntries(chunks, fileName)) : [];
      const head = [
        ...shared.map((specifier) => `import "${specifier}";`),
        calling === code ? '' : loaderFor(chunks, fileName),
      ];
      return { code: calling.replace(/^(#!.*\n)?/, (line) => line + head.join('')), map: null };
    },
  };
}

function forPage(_file: string, files: string[], { hostType }: { hostType: string }): string[] {
  return hostType === 'html' ? files : [];
}

function specifierOf(from: string, to: string): string {
  return posix.relative(posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
}

function needsOf(graph: ChunkGraph, name: string): string[] {
  const onDemand = onDemandChunks(graph);
  return graph[name]?.imports.filter((each) => onDemand.includes(each)) ?? [];
}

/** Each chunk has a plain `import()` in it, which a host's bundler can follow. */
function loaderFor(graph: ChunkGraph, fileName: string): string {
  const onDemand = onDemandChunks(graph);
  const reached = reachedOnDemand(graph, fileName);
  const entries = onDemand.map((name) => {
    const path = JSON.stringify(specifierOf(fileName, name));
    const needs = needsOf(graph, name).map((each) => onDemand.indexOf(each));
    return reached.includes(name) ? `[${path}, () => import(${path}), [${needs}]]` : 'null';
  });
  const importUrl = '(url) => import(/* @vite-ignore */ /* webpackIgnore: true */ url)';
  return `const ${LOAD} = (${createChunkLoader})([${entries}], ${importUrl}, import.meta.url);\n`;
}
