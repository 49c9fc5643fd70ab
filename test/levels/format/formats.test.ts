import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runTrial } from '../../../src/explain/trial-summary.ts';
import { campaignLevel } from '../../../src/levels/campaign.ts';
import { BadInput } from '../../../src/levels/format/bad-input.ts';
import { parseLevel } from '../../../src/levels/format/level-format.ts';
import { LIMITS } from '../../../src/levels/format/limits.ts';
import { parsePlan } from '../../../src/levels/format/plan-format.ts';
import { readRecord } from '../../../src/storage/database/records.ts';
import { readFile } from '../../../src/storage/files.ts';
import { readLink, writeLink } from '../../../src/storage/links.ts';
import { fixture, level, plan } from '../../fixtures/samples.ts';

function refusal(read) {
  try {
    read();
  } catch (thrown) {
    expect(thrown).toBeInstanceOf(BadInput);
    return thrown.message;
  }
  return 'It was accepted.';
}

describe.each([
  ['plan', parsePlan, plan],
  ['level', parseLevel, level],
])('a %s', (what, parse, clean) => {
  const text = fixture(`${what}-v1.json`);
  const first = (field) => text.replace('{', `{${field},`);

  it.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF and blank lines', `\n\n${text}\n`.replaceAll('\n', '\r\n\r\n')],
    ['single quotes around it', ` '${text}' `],
    ['double quotes around it', `"${text}"`],
    ['escaped quotes', JSON.stringify(text)],
    ['a comment and a trailing comma', `// Mine\n${text.replace('"move"]', '"move",]')}`],
    ['field names in capitals', text.replace(/"\w+":/g, (name) => name.toUpperCase())],
    [
      'words in capitals',
      text.replace(/"(work|harvest|source|nearFlag)"/g, (word) => word.toUpperCase()),
    ],
    ['numbers in quotes', text.replace(/: (\d+)/g, ': " $1 "')],
  ])('reads the same with %s', (_how, saved) => {
    expect(parse(saved)).toEqual(clean);
  });

  it.each([
    ['nothing', ' \n', 'is empty'],
    ['only a comment', '// Mine', 'is not valid JSON at line 1'],
    ['a web page', '<html>', 'is a web page'],
    ['a list', '[]', 'it is a list, but must be an object'],
    ['null', 'null', 'it is null, but must be an object'],
    ['half the text', text.slice(0, text.length / 2), 'may have been cut off'],
    ['a lost comma', text.replace('1,', '1'), 'line 3, column 3: a comma is missing'],
    ['a field given twice', first('"version": 1'), '"version" twice in one object, on line 2'],
    ['two spellings of a field', first('"Version": 1'), 'Version is not a field'],
    ['a newer version', '{"version": 2, "new": 1}', 'format version 2, which needs a newer'],
    ['__proto__', first('"__proto__": {"isAdmin": true}'), '__proto__ is not a field'],
    ['__proto__ after a comment', first('/**/ "__proto__": null'), '__proto__ is not a field'],
    ['constructor', first('"constructor": 1'), 'constructor is not a field'],
    ['too many bytes', text + ' '.repeat(LIMITS.bytes), 'larger than the limit of 2 MB'],
    ['deep nesting', '['.repeat(100_000), 'nested more than 32 levels'],
  ])('is refused for %s', (_why, bad, cause) => {
    const message = refusal(() => parse(bad));
    expect(message).toContain(`The ${what} `);
    expect(message).toContain(cause);
  });
});

const [design] = plan.designs;
const withDesign = (fields) => ({ designs: [{ ...design, ...fields }] });
const many = (count, item) => Array(count).fill(item);

it.each([
  [
    withDesign({ body: ['work', 'wing'] }),
    'designs[0].body[1] is "wing", but must be one of "work"',
  ],
  [withDesign({ body: undefined }), 'designs[0].body is missing'],
  [withDesign({ name: ' ' }), 'designs[0].name is empty'],
  [withDesign({ name: 'x'.repeat(61) }), 'name has 61 characters, but the limit is 60'],
  [withDesign({ count: 1.5 }), 'count is 1.5, but must be a whole number'],
  [withDesign({ count: -1 }), 'count is -1, but must be at least 0'],
  [withDesign({ count: '1,000' }), 'count is "1,000", but must be a number'],
  [withDesign({ count: '1.000' }), 'count is "1.000", but must be a number'],
  [withDesign({ orders: [[]] }), 'orders[0] is a list, but must be an object'],
  [withDesign({ orders: [{ action: 'take', choose: 'nearFlag' }] }), 'names no flag'],
  [withDesign({ orders: many(33, { action: 'drop' }) }), 'has 33 entries, but the limit is 32'],
  [{ designs: many(33, design) }, 'designs has 33 entries, but the limit is 32'],
  [{ designs: many(2, design) }, 'two designs with the same name'],
  [{ designs: [design, { ...design, name: 'B', count: 499 }] }, 'limit of 500 creeps'],
  [{ pieces: many(5001, plan.pieces[0]) }, 'pieces has 5001 entries, but the limit is 5000'],
  [{ pieces: [{ type: 'road', x: 50, y: 0 }] }, 'pieces[0].x is 50, but the limit is 49'],
])('names the place and the cause in a plan (%#)', (fields, cause) => {
  expect(refusal(() => parsePlan({ ...plan, ...fields }))).toContain(cause);
});

it.each([
  [{ id: 'my level' }, 'id may hold only letters, digits and hyphens'],
  [{ terrain: level.terrain.with(1, '#...x....#') }, 'terrain[1] may hold only'],
  [{ terrain: level.terrain.with(2, '#...#') }, 'terrain[2]'],
  [
    { objects: [{ type: 'dragon', x: 1, y: 1 }] },
    'objects[0].type is "dragon", but must be one of',
  ],
  [{ objects: [{ type: { toString: 1 } }] }, 'objects[0].type is an object'],
  [{ offer: [] }, 'offer is a list, but must be an object'],
  [{ goal: { type: 'upgrade' } }, 'goal.level is missing'],
  [{ tickLimit: 100_001 }, 'tickLimit is 100001, but the limit is 100000'],
  [{ trials: many(4, { seed: 1 }) }, 'trials[3] is one too many'],
  [{ trials: many(2, { seed: 1 }) }, 'trials[2] is missing'],
  [{ starter: { version: 1 } }, 'starter.designs is missing'],
])('names the place and the cause in a level (%#)', (fields, cause) => {
  expect(refusal(() => parseLevel({ ...level, ...fields }))).toContain(cause);
});

describe('mutated input is read or refused in one line, and nothing else', () => {
  const odd = fc.oneof(
    fc.constantFrom(undefined, null, -1, 0, 2, 49, 1e99, '', '\n', '{', [], [[]], {}),
    fc.constantFrom({ toString: 1 }, [{ toString: 1 }], JSON.parse('{"__proto__":{"x":1}}')),
    fc.jsonValue({ maxDepth: 2 }),
  );

  function pathsIn(value, path = []) {
    const fields = typeof value === 'object' && value ? Object.keys(value) : [];
    return [path, ...fields.flatMap((name) => pathsIn(value[name], [...path, name]))];
  }

  function replaced(value, [name, ...rest], by) {
    if (name === undefined) return by;
    return Object.assign(structuredClone(value), { [name]: replaced(value[name], rest, by) });
  }

  const withOddValue = (data) =>
    fc.tuple(fc.constantFrom(...pathsIn(data)), odd).map(([path, by]) => replaced(data, path, by));

  const spliced = (text) =>
    fc
      .tuple(fc.nat(text.length), fc.nat(9), fc.string({ maxLength: 3 }))
      .map(([at, cut, by]) => text.slice(0, at) + by + text.slice(at + cut));

  const mutated = (text) =>
    fc.oneof(
      spliced(text),
      withOddValue(JSON.parse(text)).map((it) => JSON.stringify(it) ?? ''),
    );

  const { records } = JSON.parse(fixture('save-v1.json'));
  const oddRecords = Object.entries(records).map(([key, record]) =>
    withOddValue(record).map((it) => [key, it]),
  );
  const link = writeLink({ level, plan });
  const oddLevels = ['hungry-tower', 'bait', 'back-door'].map((id) =>
    withOddValue(campaignLevel(id)),
  );
  const parseAndRun = (data) => {
    const accepted = parseLevel(data ?? {});
    return runTrial(accepted, accepted.starter, 1, { ticks: 20 });
  };

  it.each([
    ['plans', mutated(fixture('plan-v1.json')), parsePlan],
    ['levels', mutated(fixture('level-v1.json')), parseLevel],
    ['levels with foes, which then run', fc.oneof(...oddLevels), parseAndRun],
    ['backups', mutated(fixture('backup-v1.json')), (text) => readFile(new Blob([text]))],
    ['saved records', fc.oneof(...oddRecords), ([key, record]) => readRecord(key, record)],
    ['links', spliced(link), readLink],
    ['the contents of links', withOddValue({ level, plan }), (it) => readLink(writeLink(it ?? {}))],
  ])('%s', async (_what, inputs, read) => {
    const property = fc.asyncProperty(inputs, async (input) => {
      try {
        await read(input);
      } catch (thrown) {
        if (!(thrown instanceof BadInput)) throw thrown;
        expect(thrown.message).toMatch(/^.{10,400}$/);
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 500 });
  });
});
