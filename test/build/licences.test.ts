import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { buildInMemory } from '../../src/build/bundles.ts';
import { licences } from '../../src/build/licences.ts';

it('gives the notice of a package that only a worker uses', async () => {
  const root = mkdtempSync(join(tmpdir(), 'hiveloop-licences-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = {
    'index.html': '<script type="module" src="main.js"></script>',
    'main.js': "import Sums from './sums.js?worker&inline'; new Sums();",
    'sums.js': "import { add } from 'abacus'; onmessage = ({ data }) => postMessage(add(data));",
    'node_modules/abacus/package.json':
      '{ "name": "abacus", "version": "1.0.0", "license": "ISC" }',
    'node_modules/abacus/index.js': 'export const add = ([a, b]) => a + b;',
    'node_modules/abacus/LICENCE.md': 'Keep this notice.',
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const built = await buildInMemory({ configFile: false, root, plugins: [licences()] });
  expect(built.get('licences.txt')).toContain('## abacus 1.0.0 (ISC)\n\nKeep this notice.');
});
