import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

/** What the linter and the compiler say of one file, in a copy of the project's configuration. */
function complaintsAbout(folder: string, code: string) {
  const project = mkdtempSync(join(tmpdir(), 'hiveloop-layers-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  mkdirSync(join(project, 'src', folder), { recursive: true });
  for (const file of ['biome.json', '.gitignore', 'tsconfig.json', 'src/tsconfig.pure.json'])
    cpSync(file, join(project, file));
  symlinkSync(resolve('node_modules'), join(project, 'node_modules'), 'junction');
  writeFileSync(join(project, 'src', folder, 'probe.ts'), code);
  const run = (tool: string, ...args: string[]) => {
    const { stdout, stderr } = spawnSync(
      process.execPath,
      [resolve('node_modules', tool), ...args],
      { cwd: project, encoding: 'utf8' },
    );
    return stdout + stderr;
  };
  return (
    run('@biomejs/biome/bin/biome', 'lint', 'src') +
    run('typescript/bin/tsc', '-p', 'src/tsconfig.pure.json')
  );
}

it.each([
  ['world', 'orders'],
  ['game', 'loop'],
  ['ui', 'app'],
])('rejects an import from %s up into %s', (folder, above) => {
  expect(complaintsAbout(folder, `export { thing } from '../${above}/thing.ts';`)).toContain(
    'never up',
  );
});

it.each([
  ['game', true],
  ['levels', true],
  ['explain', true],
  ['ui', false],
])('in %s, writing a message is refused: %s', (folder, isRefused) => {
  const code = "import { msg } from '../words/message.ts';\nexport const hello = msg('Hello');";
  expect(complaintsAbout(folder, code).includes('written in src/words')).toBe(isRefused);
});

it('rejects clocks, unseeded randomness and the DOM in a pure folder', () => {
  const said = complaintsAbout(
    'run',
    'export const impure = [Date.now(), Math.random(), performance.now(), document.title];',
  );
  for (const words of ['no clock', "use the trial's seed", "name 'performance'", "name 'document'"])
    expect(said).toContain(words);
});
