import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { mergeConfig, type Plugin, type UserConfig } from 'vite';
import { bundleConfig } from './bundles.ts';
import { generated } from './generated.ts';
import { licences } from './licences.ts';
import { schemas } from './schemas.ts';
import { buildClassic } from './site-library.ts';

const TYPED = { hiveloop: 'src/embed/hiveloop.ts', engine: 'src/engine/engine.ts' };

/** `dist/lib`: the library and its classic script, the engine, the command and their types. */
export function packageConfig(): UserConfig {
  return mergeConfig(bundleConfig({ ...TYPED, cli: 'src/cli/main.ts' }, 'es'), {
    build: { outDir: 'dist/lib' },
    plugins: [
      finishPackage(),
      licences(),
      schemas(),
      generated('classic', (root) => buildClassic(root, 'src/embed/classic-bundle.ts')),
    ],
  });
}

function finishPackage(): Plugin {
  return {
    name: 'hiveloop:package',
    generateBundle(): void {
      for (const [path, source] of declarations(this.environment.config.root)) {
        this.emitFile({ type: 'asset', fileName: `types/${path}`, source });
      }
    },
    writeBundle({ dir = '' }): void {
      chmodSync(join(dir, 'cli.js'), 0o755);
    },
  };
}

/** Only the declarations that the entries lead to, since the rest name libraries that users lack. */
function declarations(root: string): Map<string, string> {
  const folder = mkdtempSync(join(tmpdir(), 'hiveloop-types-'));
  try {
    const tsc = [
      'node_modules/typescript/bin/tsc',
      '-p',
      'src/tsconfig.types.json',
      '--outDir',
      folder,
    ];
    execFileSync(process.execPath, tsc, { cwd: root, stdio: 'inherit' });
    const files = new Map<string, string>();
    const wanted = new Set(Object.values(TYPED).map((path) => posix.relative('src', path)));
    for (const module of wanted) {
      const path = module.replace(/(\.d)?\.ts$/, '.d.ts');
      // The compiler does not copy a declaration file that was written by hand.
      const text = readFileSync(join(path === module ? join(root, 'src') : folder, path), 'utf8');
      const specifier = /(?<=from ['"]|import\(['"])(\.[^'"]+?)(\.d)?\.ts(?=['"])/g;
      for (const [name] of text.matchAll(specifier)) {
        wanted.add(posix.join(posix.dirname(module), name));
      }
      files.set(path, text.replace(specifier, '$1.js'));
    }
    return files;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
