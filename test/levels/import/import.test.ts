import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { campaignLevel } from '../../../src/levels/campaign.ts';
import { BadInput } from '../../../src/levels/format/bad-input.ts';
import { parseLevel } from '../../../src/levels/format/level-format.ts';
import { LIMITS } from '../../../src/levels/format/limits.ts';
import { writeLevel } from '../../../src/levels/format/write-level.ts';
import { importRoom as importAsMessages } from '../../../src/levels/import/import-room.ts';
import { startingWorld } from '../../../src/run/setup/setup.ts';
import { readFile } from '../../../src/storage/files.ts';
import { inEnglish } from '../../../src/words/translator.ts';
import { STRUCTURE_TYPES } from '../../../src/world/state/things.ts';
import {
  CONTROLLER,
  DIGIT_ROWS,
  DIGITS,
  FORMS,
  JSON_FORMS,
  ROWS,
  SOURCES,
  SPAWN,
} from './import-forms.ts';

function importRoom(text: string) {
  const { level, notes } = importAsMessages(text);
  return { level, notes: notes.map(inEnglish) };
}

const json = JSON.stringify;
const importData = (data) => importRoom(json(data));
const spawn = { type: 'spawn', ...SPAWN, energy: 300, name: 'Spawn1' };
const objects = [
  ...SOURCES.map((tile) => ({ type: 'source', ...tile })),
  { type: 'controller', ...CONTROLLER },
  spawn,
];
const needs = (...things) => things.map((thing) => `The room still needs a ${thing}.`);
const everywhere = Array.from({ length: 2500 }, (_, at) => ({ x: at % 50, y: (at / 50) | 0 }));

it.each(['digits', 'digit-rows', 'glyph-rows', 'api-encoded', 'api-sparse', 'row-list'])(
  'reads the terrain of %s, and asks for the rest',
  (form) => {
    const { level, notes } = importRoom(FORMS[form]);
    expect(level).toMatchObject({ terrain: ROWS, objects: [], goal: { type: 'sandbox' } });
    expect(notes).toEqual(needs('spawn', 'source', 'controller'));
  },
);

it('makes a room with objects ready for a bot', () => {
  const { level, notes } = importRoom(FORMS['room-objects']);
  expect(level).toMatchObject({ id: 'e4s7', name: 'E4S7', terrain: ROWS, objects });
  expect(level.tickLimit).toBeGreaterThanOrEqual(20_000);
  expect(notes).toEqual([]);
  expect(startingWorld(level, level.starter, 0)).toMatchObject({
    controller: { level: 1, progress: 0 },
    creeps: [],
    structures: [{ name: 'Spawn1', energy: 300, capacity: 300 }],
  });
});

it("takes a planner's level, and leaves out its mineral", () => {
  const { level, notes } = importRoom(FORMS.planner);
  expect(level).toMatchObject({
    name: 'Imported room',
    terrain: ROWS,
    controllerLevel: 2,
    objects,
  });
  expect(notes).toEqual([
    'The mineral at 9, 3 was left out: energy is the only resource in Hiveloop.',
  ]);
});

it.each(['planner-pos', 'planner-strings'])('puts the buildings of %s on a plain', (form) => {
  const { level, notes } = importRoom(FORMS[form]);
  expect(level).toMatchObject({ controllerLevel: 2, objects: [spawn] });
  expect(level.terrain).toEqual(Array(50).fill('.'.repeat(50)));
  expect(notes).toEqual([
    'The room still needs its terrain: for now it is all plain.',
    ...needs('source', 'controller'),
  ]);
});

it('leaves room for the spawn that it asks for', () => {
  const { level } = importRoom(FORMS.digits);
  expect(parseLevel({ ...level, objects }).objects).toEqual(objects);
});

it('reads a name the same however its accents are stored', () => {
  const named = (name) => importData({ name, buildings: {} });
  expect(named('De\u0301po\u0302t')).toEqual(named('Dépôt'));
  expect(named('Dépôt').level).toMatchObject({ id: 'depot', name: 'Dépôt' });
  const { level } = named('Dépôt');
  expect(parseLevel({ ...level, name: level.name.normalize('NFD') })).toEqual(level);
});

it('leaves a level as it is', () => {
  const level = campaignLevel('mud-road');
  expect(importRoom(writeLevel(level))).toEqual({ level, notes: [] });
});

it('takes a small room that is drawn in glyphs', () => {
  expect(importRoom('####\n#.~#\n####').level.terrain).toEqual(['####', '#.~#', '####']);
});

it('takes the id from the name, or else from what is in the room', () => {
  const idOf = (text) => importRoom(text).level.id;
  expect(idOf(json({ name: ' My Bunker! ', buildings: {} }))).toBe('my-bunker');
  expect(idOf(json({ name: '蜂巣', buildings: {} }))).toMatch(/^room-[0-9a-f]{8}$/);
  expect(idOf(FORMS.digits)).toBe(idOf(FORMS['glyph-rows']));
  expect(idOf(FORMS.digits)).not.toBe(idOf(FORMS.digits.replace('0', '1')));
});

it("keeps the controller's level and the spawns' names of a live room", () => {
  const { level } = importData({
    ok: 1,
    objects: [
      { type: 'controller', x: 1, y: 1, level: 7, user: 'abc' },
      { type: 'spawn', x: 5, y: 5, name: 'Home' },
      { type: 'spawn', x: 7, y: 5, name: 'Annex' },
      { type: 'powerCreep', x: 9, y: 5, level: 25 },
    ],
  });
  expect(level).toMatchObject({
    controllerLevel: 7,
    objects: [{ type: 'controller' }, { name: 'Home' }, { name: 'Annex' }],
  });
});

it('names all that it leaves out', () => {
  const row = (y, count) => Array.from({ length: count }, (_, x) => ({ x: x + 12, y }));
  const { level, notes } = importData({
    ...JSON_FORMS.planner,
    buildings: {
      lab: row(1, 2),
      powerSpawn: row(2, 1),
      towr: row(3, 1),
      extension: [SOURCES[1], { x: 0, y: 0 }, ...row(4, 11)],
      tower: row(5, 1),
      wall: row(6, 1),
      spawn: [SPAWN],
      road: [SPAWN, SPAWN],
      rampart: [SPAWN],
    },
  });
  expect(notes.slice(1)).toEqual([
    '2 labs, at (12, 1) and (13, 1), were left out: Hiveloop has no such building.',
    'The power spawn at 12, 2 was left out: Hiveloop has no such building.',
    'The object at 12, 3 was left out: the type "towr" is unknown.',
    'The extension at 4, 40 was left out: the tile already has a source.',
    'The extension at 0, 0 was left out: there is rock there.',
    '6 extensions, at (17, 4), (18, 4), (19, 4) and 3 more, were left out: controller level 2 allows only 5.',
    'The road at 20, 15 was left out: the tile already has a road.',
    'The tower at 12, 5 was left out: controller level 2 allows none.',
  ]);
  expect(level.objects.slice(4).map(({ type }) => type)).toEqual([
    ...Array(5).fill('extension'),
    'road',
    'constructedWall',
    'rampart',
  ]);
});

it('stops at the most objects that a level holds', () => {
  const buildings = { spawn: [SPAWN], road: everywhere, rampart: everywhere };
  const { level, notes } = importData({ rcl: 8, buildings });
  expect(level.objects).toHaveLength(LIMITS.objects);
  expect(notes[0]).toMatch(/rampart at 49, 49 was left out: a level holds at most/);
});

it('makes a sound level of any heap of objects, with nothing dormant', () => {
  const near = fc.integer({ min: 0, max: 3 });
  const type = fc.constantFrom('source', 'lab', ...STRUCTURE_TYPES);
  const heap = fc.array(fc.record({ type, x: near, y: near }), { maxLength: 40, size: 'max' });
  const property = fc.property(heap, fc.integer({ min: 0, max: 8 }), (finds, rcl) => {
    const controller = { type: 'controller', x: 2, y: 2, level: rcl };
    const { level } = importData({ terrain: DIGITS, objects: [...finds, controller] });
    expect(parseLevel(writeLevel(level))).toEqual(level);
    expect(startingWorld(level, level.starter, 0).dormant).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

describe.each(Object.entries(FORMS))('%s, as people save it', (_form, text) => {
  const clean = () => importRoom(text);

  it.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['blank lines and spaces', `\n\n  ${text.replaceAll('\n', ' \n\n\t')} \n`],
    ['no-break spaces', text.replaceAll('\n', '\n\u00A0\u00A0')],
    ['quotes around it', ` '${text}' `],
    ['a JSON string', json(text)],
    ['a code fence', `\`\`\`json\n${text}\n\`\`\`\n`],
    ['capitals', text.toUpperCase()],
    ['small letters', text.toLowerCase()],
    ['numbers in quotes', text.replace(/(?<=: )\d+/g, '"$&"')],
  ])('is the same with %s', (_habit, saved) => {
    expect(importRoom(saved)).toEqual(clean());
  });

  it('is the same in a UTF-16 file', async () => {
    const file = new Blob([Buffer.from(`\uFEFF${text}`, 'utf16le')]);
    const read = await readFile(file);
    expect({ ...read, notes: read.notes.map(inEnglish) }).toEqual({ type: 'room', ...clean() });
  });
});

it('reads rows that are copied from source code, and a list of one room', () => {
  expect(importRoom(ROWS.map((row) => `  '${row}',`).join('\n')).level.terrain).toEqual(ROWS);
  expect(importData([JSON_FORMS['room-objects']])).toEqual(importRoom(FORMS['room-objects']));
});

const rowsWith = (rows, y, row) => rows.with(y, row).join('\n');
const room = JSON_FORMS['room-objects'];
const [encoded] = JSON_FORMS['api-encoded'].terrain;
const sparse = JSON_FORMS['api-sparse'].terrain;
const withObject = (object) => json({ ...room, objects: [...room.objects, object] });

it.each([
  ['nothing', ' \n', 'The room is empty.'],
  ['prose', 'Here is my room', 'neither terrain nor JSON: it begins "Here is my room"'],
  ['a web page', '<!doctype html>', 'web page'],
  ['other JSON', '{"name":"x"}', 'has no "terrain"'],
  ['a plan', '{"version":1,"designs":[]}', 'This is a plan, not a room.'],
  ['a digit short', DIGITS.slice(1), 'line 1 has 2,499 digits, but a room in one line has 2,500'],
  ['a digit over', json({ terrain: `${DIGITS}0` }), 'terrain has 2,501 digits'],
  ['a stray letter', `\n  ${DIGITS.replace('0', 'o')}`, 'line 2, column 4 is "o", but must be 0'],
  ['the digit 4', rowsWith(DIGIT_ROWS, 6, '4'.repeat(50)), 'line 7, column 1 is "4"'],
  ['a digit among glyphs', rowsWith(ROWS, 2, '1'.padStart(50, '.')), 'line 3, column 50 is "1"'],
  ['a short first row', rowsWith(ROWS, 0, '###'), 'line 1 has 3 tiles, but most rows have 50'],
  ['a long row', rowsWith(DIGIT_ROWS, 9, '1'.repeat(51)), 'line 10 has 51 digits'],
  ['a row of digits short', DIGIT_ROWS.slice(1).join('\n'), 'has 49 rows of 50 digits'],
  ['a row of glyphs short', ROWS.slice(1).join('\n'), 'has 49 rows of 50 tiles'],
  ['too small a room', '##\n##', 'at least 3 each way'],
  ['two rooms in a line', DIGITS + DIGITS, 'There are 2 rooms here (5,000 digits)'],
  ['two rooms in two lines', FORMS.digits.repeat(2), 'There are 2 rooms'],
  ['two rooms in rows', `${FORMS['glyph-rows']}\n${FORMS['glyph-rows']}`, 'There are 2 rooms'],
  ['a list of rooms', json([room, room, room]), 'There are 3 rooms'],
  ['two files in one', `${json(room)}\n${json(room)}`, 'line 2, column 1: there is more after'],
  ['two encoded rooms', json({ terrain: [encoded, encoded] }), 'There are 2 rooms'],
  [
    'two sparse rooms',
    json({ terrain: [...sparse, { ...sparse[0], room: 'E5S7' }] }),
    'There are 2 rooms here ("E4S7" and "E5S7")',
  ],
  ['two controllers', withObject({ type: 'controller', x: 2, y: 3 }), '(40, 22) and (2, 3)'],
  [
    'an error reply',
    '{"error":"invalid room"}',
    'error reply from the server, not a room: "invalid',
  ],
  ['a failed reply', '{"ok":"0","terrain":[]}', 'error reply'],
  ['an empty reply', '{"ok":1,"terrain":[]}', 'terrain is empty'],
  ['x = 50', withObject({ type: 'road', x: 50, y: 1 }), 'objects[4].x is 50, but the limit is 49'],
  ['x = 50 in a string', '{"structures":{"road":["50-1"]}}', 'structures.road[0].x is 50'],
  ['half a place', '{"structures":{"road":["5"]}}', 'road[0] is "5", but must be like "12-34"'],
  ['no y', '{"buildings":{"road":{"pos":[{"x":1}]}}}', 'buildings.road.pos[0].y is missing'],
  ['x and X', '{"buildings":{"road":[{"x":1,"X":2,"y":1}]}}', 'road[0].x is given twice'],
  ['level 9', '{"rcl":"9","buildings":{}}', 'rcl is 9, but the limit is 8'],
  ['an unknown ground', json({ terrain: [{ x: 1, y: 1, type: 'lava' }] }), 'type is "lava"'],
  [
    'an object outside a small room',
    json({ terrain: ['...', '...', '...'], objects: [{ type: 'source', x: 3, y: 0 }] }),
    'the source at 3, 0 is outside its 3 by 3 tiles',
  ],
  ['a file that is cut off', FORMS.planner.slice(0, 900), 'cut off'],
  ['a huge file', '0'.repeat(LIMITS.bytes + 1), 'limit of 2 MB'],
])('names the place and the cause for %s', (_fault, text, cause) => {
  expect(() => importRoom(text)).toThrow(BadInput);
  expect(() => importRoom(text)).toThrow(cause);
});

it('meets any slip of the keyboard with a level or a one-line cause', () => {
  const slip = fc.tuple(fc.nat(), fc.nat(3), fc.string({ maxLength: 3 }));
  const property = fc.property(fc.constantFrom(...Object.values(FORMS)), slip, (text, edit) => {
    const at = edit[0] % text.length;
    try {
      importRoom(text.slice(0, at) + edit[2] + text.slice(at + edit[1]));
    } catch (thrown) {
      expect(thrown).toBeInstanceOf(BadInput);
      expect(thrown.message).toMatch(/^(The room|There are|This is) .*\.$/);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
