import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The release that today's engine is measured against. */
export const RELEASE = '722805e';

/** That release's `hiveloop/engine`, built from git in a temporary folder. */
export async function releasedEngine() {
  if (spawnSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`]).status !== 0) {
    console.error(
      `This row builds commit ${RELEASE}, which git cannot find here. In a shallow clone, run "git fetch --unshallow".`,
    );
    process.exit(2);
  }
  const folder = mkdtempSync(join(tmpdir(), 'hiveloop-release-'));
  try {
    const archive = join(folder, 'release.tar');
    execFileSync('git', [
      'archive',
      '-o',
      archive,
      RELEASE,
      'src',
      'package.json',
      'tsconfig.json',
    ]);
    execFileSync('tar', ['-xf', archive], { cwd: folder });
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
    const command = [resolve('test/bench/engine/build-engine.js'), 'src/embed/engine.ts', 'dist'];
    execFileSync(process.execPath, command, { cwd: folder, stdio: ['ignore', 2, 2] });
    return await import(/* @vite-ignore */ pathToFileURL(join(folder, 'dist/engine.js')).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
