import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

it('gives no two exported types one name', () => {
  const homes = new Map();
  for (const file of readdirSync('src', { recursive: true }).filter((path) =>
    /\.tsx?$/.test(path),
  )) {
    // The Screeps API fixes the names of the guest's classes.
    const kinds = file.startsWith(join('scripts', 'guest'))
      ? 'interface|type'
      : 'interface|type|class';
    const declaration = new RegExp(`^export (?:${kinds}) (\\w+)`, 'gm');
    for (const [, name] of readFileSync(join('src', file), 'utf8').matchAll(declaration)) {
      homes.set(name, [...(homes.get(name) ?? []), file]);
    }
  }
  expect(homes.size).toBeGreaterThan(100);
  expect([...homes].filter(([, files]) => files.length > 1)).toEqual([]);
});
