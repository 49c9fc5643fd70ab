import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { hiveloop } from '../../src/cli/hiveloop.ts';

export const LEVEL = 'test/fixtures/level-v1.json';
export const PLAN = 'test/fixtures/plan-v1.json';

/** A folder for one test file, and a way to write a file there. */
export function useScratch() {
  const folder = mkdtempSync(join(tmpdir(), 'hiveloop-cli-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  function file(name, contents) {
    writeFileSync(join(folder, name), contents);
    return join(folder, name);
  }
  return { folder, file };
}

export async function runJson(...args) {
  const { status, out } = await hiveloop(['run', ...args, '--json']);
  return { status, result: JSON.parse(out) };
}
