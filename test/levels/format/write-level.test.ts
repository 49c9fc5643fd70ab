import { expect, it } from 'vitest';
import { CAMPAIGN_IDS, campaignLevel } from '../../../src/levels/campaign.ts';
import { parseLevel } from '../../../src/levels/format/level-format.ts';
import { parsePlan } from '../../../src/levels/format/plan-format.ts';
import { writeLevel } from '../../../src/levels/format/write-level.ts';
import { sandboxLevel } from '../../../src/levels/sandbox/sandbox.ts';

const sandbox = sandboxLevel(1);

it.each(CAMPAIGN_IDS)('writes %s as JSON that reads back equal', (id) => {
  const level = campaignLevel(id);
  expect(JSON.parse(writeLevel(level))).toEqual(level);
  expect(parseLevel(writeLevel(level))).toEqual(level);
});

it('gives each row and each object a line, however short or long', () => {
  const creep = { type: 'creep', x: 1, y: 1, design: 'Worker', body: Array(20).fill('move') };
  const text = writeLevel({ ...sandbox, terrain: ['###', '#.#', '###'], objects: [creep] });
  expect(text).toContain('\n  "terrain": [\n    "###",\n    "#.#",\n    "###"\n  ],\n');
  expect(text).toMatch(/\n {2}"objects": \[\n {4}\{ "type": "creep", .*\] \}\n {2}\],\n/);
});

it('keeps awkward text, and drops fields with no value', () => {
  const level = { ...sandbox, objects: [], text: 'A "b",\n{ [c] } \\ 🐞', hints: undefined };
  expect(parseLevel(writeLevel(level))).toEqual(level);
});

it('ignores a $schema key', () => {
  expect(parseLevel({ $schema: './level.json', ...sandbox })).toEqual(sandbox);
  expect(parsePlan({ $schema: './plan.json', ...sandbox.starter })).toEqual(sandbox.starter);
});
