import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, it } from 'vitest';
import { schemaFiles } from '../../../src/build/schemas.ts';
import { BadInput } from '../../../src/levels/format/bad-input.ts';
import { parseLevel } from '../../../src/levels/format/level-format.ts';
import { parsePlan } from '../../../src/levels/format/plan-format.ts';
import { sandboxLevel } from '../../../src/levels/sandbox/sandbox.ts';

const files = await schemaFiles(process.cwd());
const ajv = new Ajv({ strict: true });
const isLevel = ajv.compile(JSON.parse(files.get('schema/level.json')));
const isPlan = ajv.compile(JSON.parse(files.get('schema/plan.json')));

const jsonIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => [name, JSON.parse(readFileSync(`${folder}/${name}`, 'utf8'))]);

const level = sandboxLevel(1);
const plan = level.starter;
const withDesign = (fields) => ({ ...plan, designs: [{ ...plan.designs[0], ...fields }] });

it.each(jsonIn('src/levels/campaign'))('takes the level %s', (_name, file) => {
  expect(isLevel(file) || isLevel.errors).toBe(true);
});

it.each(jsonIn('test/solutions'))('takes the plan %s', (_name, file) => {
  expect(isPlan(file) || isPlan.errors).toBe(true);
});

it('takes files that name their schema', () => {
  expect(isLevel({ $schema: 'level.json', ...level })).toBe(true);
  expect(isPlan({ $schema: 'plan.json', ...plan })).toBe(true);
});

it("takes the manual's example, as the game does", () => {
  const [, example] = /```json\n(.*?)```/s.exec(readFileSync('docs/level-format.md', 'utf8'));
  expect(isLevel(JSON.parse(example)) || isLevel.errors).toBe(true);
  expect(parseLevel(example).id).toBe('pond');
});

it.each([
  { version: 2 },
  { id: 'two words' },
  { name: undefined },
  { colour: 'red' },
  { terrain: ['###', '#x#', '###'] },
  { objects: [{ type: 'source', x: 50, y: 0 }] },
  { objects: [{ type: 'lab', x: 5, y: 5 }] },
  { goal: { type: 'deliver', amount: 5 } },
  { tickLimit: 1.5 },
  { trials: [{ seed: 1 }] },
  { starter: withDesign({ body: ['wing'] }) },
])('refuses a level with %j, as the game does', (fields) => {
  expect(isLevel({ ...level, ...fields })).toBe(false);
  expect(() => parseLevel({ ...level, ...fields })).toThrow(BadInput);
});

it.each([
  { name: '' },
  { count: -1 },
  { body: Array(51).fill('move') },
  { orders: [{ action: 'dance' }] },
  { when: [{ test: 'tick', value: 1 }] },
])('refuses a design with %j, as the game does', (fields) => {
  expect(isPlan(withDesign(fields))).toBe(false);
  expect(() => parsePlan(withDesign(fields))).toThrow(BadInput);
});
