import { build, type InlineConfig, type LibraryFormats, type Rolldown } from 'vite';
import { retryChunks } from './chunks/retry-chunks.ts';
import { messages } from './messages.ts';
import { TARGET } from './oldest-browsers.ts';
import { leanPixi } from './pixi/lean-pixi.ts';
import { sandboxParts } from './sandbox-parts.ts';

/** Our plugins run whole builds, which the bundler would report as slowness. */
export const CHECKS = { bundlerTimings: false };

// A module worker cannot start from a blob in a sandboxed frame, whose origin is "null".
export const WORKER = {
  format: 'iife',
  plugins: () => [messages(), sandboxParts()],
  rolldownOptions: { checks: CHECKS },
} as const;

/** Scripts that need nothing else: no bundler, no import map and no installed dependency. */
export function bundleConfig(entry: Record<string, string>, format: LibraryFormats): InlineConfig {
  return {
    configFile: false,
    publicDir: false,
    worker: WORKER,
    plugins: [leanPixi(), messages(), sandboxParts(), retryChunks()],
    // The dev server builds these too, and serves what would ship.
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: {
      target: TARGET,
      reportCompressedSize: false,
      lib: {
        entry,
        formats: [format],
        name: 'hiveloop',
        fileName: (_format, name) => `${name}.js`,
      },
      rolldownOptions: {
        external: /^node:/,
        checks: CHECKS,
        output: {
          minify: true,
          // An annotation tells a host's bundler to leave an `import()` alone.
          comments: { annotation: true, jsdoc: false, legal: false },
          chunkFileNames: 'chunks/[name]-[hash].js',
        },
        // Only Vite's own helper for `import()` reads it, and a classic script preloads nothing.
        ...(format === 'iife' && { transform: { define: { 'import.meta': '{}' } } }),
      },
    },
  };
}

/** Contents by path. */
export type Files = Map<string, string | Uint8Array>;

export async function buildInMemory(config: InlineConfig): Promise<Files> {
  const built = await build({
    ...config,
    logLevel: 'warn',
    build: { ...config.build, write: false },
  });
  const outputs = [built].flat().flatMap((each) => ('output' in each ? each.output : []));
  return new Map(outputs.map((output) => [output.fileName, contentsOf(output)]));
}

export function contentsOf(output: Rolldown.OutputBundle[string]): string | Uint8Array {
  return output.type === 'chunk' ? output.code : output.source;
}
