import { join } from 'node:path';
import { expect, it } from 'vitest';
import { hiveloop } from '../../src/cli/hiveloop.ts';
import { parseLevel } from '../../src/levels/format/level-format.ts';
import { DIGITS, FORMS, ROWS } from '../levels/import/import-forms.ts';
import { runJson, useScratch } from './scratch.ts';

const { file, folder } = useScratch();

const importFile = (name, contents) => hiveloop(['import', file(name, contents)]);

it('prints the level and the notes apart', async () => {
  const { status, out, error } = await importFile('planner.json', FORMS.planner);
  expect([status, parseLevel(out).terrain]).toEqual([0, ROWS]);
  expect(error).toBe('The mineral at 9, 3 was left out: energy is the only resource in Hiveloop.');
});

it("goes by the contents, whatever the file's name and encoding", async () => {
  const wide = Buffer.from(`\uFEFF${FORMS['digit-rows']}`, 'utf16le');
  expect(await importFile('W9N9.json', wide)).toEqual(await importFile('a.txt', FORMS.digits));
});

it('prints a level that runs', async () => {
  const { out, error } = await importFile('room.json', FORMS['room-objects']);
  expect(error).toBe('');
  const { result } = await runJson(file('level.json', out), '--ticks', '900');
  expect(result).toMatchObject({ tick: 900, controller: { level: 2 }, errors: [] });
});

it('exits with 2 and one line for bad input', async () => {
  expect(await importFile('short.txt', DIGITS.slice(1))).toEqual({
    status: 2,
    error: expect.stringMatching(/^hiveloop: .*short\.txt: The room .* has 2,499 digits.*\.$/),
  });
  expect(await hiveloop(['import', join(folder, 'absent')])).toEqual({
    status: 2,
    error: expect.stringContaining('there is no such file'),
  });
});
