import { describe, expect, it } from 'vitest';
import { BadInput } from '../../src/levels/format/bad-input.ts';
import { LIMITS } from '../../src/levels/format/limits.ts';
import { writeBackup } from '../../src/storage/backup.ts';
import { decodeText } from '../../src/storage/decode.ts';
import { readFile } from '../../src/storage/files.ts';
import { fixture, plan, saved } from '../fixtures/samples.ts';

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
};

const read = (contents) => readFile(new Blob([contents]));
const backupWith = (fields) => JSON.stringify({ ...JSON.parse(writeBackup(saved, [])), ...fields });

describe.each(Object.entries(ENCODINGS))('text in %s', (name, encode) => {
  it.each(['', '{}', '{"a":"é 🐞"}\r\n', `"${'一蜂巣'.repeat(99)}"`, '蜂 = a long comment'])(
    'reads %j with or without a mark',
    (text) => {
      expect(decodeText(encode(text), 'It')).toBe(text);
      expect(decodeText(encode(`\uFEFF${text}`), 'It')).toBe(text);
    },
  );

  it('names the line of a character that is cut short', () => {
    const bytes = encode('a\r\n\uFFFD\nc\r🐞').subarray(0, -1);
    expect(() => decodeText(bytes, 'It')).toThrow(`It is not valid ${name} text on line 4.`);
  });

  it('reads a plan file', async () => {
    expect(await read(encode(fixture('plan-v1.json')))).toEqual({ type: 'plan', plan });
  });
});

it('makes no guess at Latin-1 or UTF-32', () => {
  const latin = Buffer.from('{\n"name":\n"Dépôt"\n}', 'latin1');
  expect(() => decodeText(latin, 'The plan')).toThrow(
    'The plan is not valid UTF-8 text on line 3.',
  );
  const wide = Uint8Array.of(0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0);
  expect(() => decodeText(wide, 'The plan')).toThrow('is not UTF-8 or UTF-16 text');
});

describe('a backup', () => {
  it('opens whole, whatever was set aside', async () => {
    const loop = [];
    loop.push(loop);
    const deep = JSON.parse(`${'['.repeat(99)}${']'.repeat(99)}`);
    const text = writeBackup(saved, [{ record: 'scribble' }, loop, deep, 1n, undefined]);
    expect(text).toContain('scribble');
    expect(await read(text)).toEqual({ type: 'backup', saved, damaged: 0 });
  });

  it('counts damaged and repeated entries, and reads the rest', async () => {
    const plans = [null, ...saved.plans, saved.plans[0]];
    const text = backupWith({ plans, settings: { ...saved.settings, theme: 3, volume: 1 } });
    expect(await read(text)).toEqual({
      type: 'backup',
      saved: { ...saved, settings: { ...saved.settings, theme: 'dark' } },
      damaged: 3,
    });
  });

  it('may be larger than a plan', async () => {
    expect((await read(writeBackup(saved, ['x'.repeat(LIMITS.bytes)]))).saved).toEqual(saved);
  });
});

it.each([
  ['nothing', '', /is empty/],
  ['other JSON', '{"name":"x"}', /not a Hiveloop backup, plan or level/],
  ['a web page', '<!doctype html>', /web page/],
  ['a picture', Uint8Array.of(0x89, 0x50, 0x4e, 0x47), /not valid UTF-8/],
  ['half a backup', writeBackup(saved, []).slice(0, 900), /cut off/],
  ['a newer backup', backupWith({ version: 2, more: 1 }), /backup has format version 2/],
  [
    'a newer plan in a backup',
    backupWith({ plans: [{ ...saved.plans[0], plan: { version: 2 } }] }),
    /newer/,
  ],
  ['a faulty plan', '{"version":1,"designs":3}', /The plan is not valid: designs/],
  ['a faulty level', '{"version":1,"terrain":[]}', /The level is not valid: id is missing/],
  ['a huge plan', `{"designs":[${' '.repeat(LIMITS.bytes)}]}`, /limit of 2 MB/],
])('names the cause for %s', async (_name, contents, cause) => {
  await expect(read(contents)).rejects.toThrow(BadInput);
  await expect(read(contents)).rejects.toThrow(cause);
});

it('refuses a huge file without reading it', async () => {
  await expect(readFile({ size: LIMITS.backupBytes + 1 })).rejects.toThrow('limit of 50 MB');
});

it('names a file that cannot be read', async () => {
  const folder = { size: 0, arrayBuffer: () => Promise.reject(new Error('Not found.')) };
  await expect(readFile(folder)).rejects.toThrow(/cannot be read/);
});
