import { Inflate } from 'fflate';
import { expect, it, vi } from 'vitest';
import { LIMITS } from '../../src/levels/format/limits.ts';
import { readLink, writeLink } from '../../src/storage/links.ts';
import { checksum, pack } from '../../src/storage/packing.ts';
import { level, plan } from '../fixtures/samples.ts';

const shared = { level: 'first-harvest', plan };
const link = writeLink(shared);
const linkOf = (data) => `play=1.${data.length}.${checksum(data)}.${data}`;
const holding = (text) => linkOf(pack(Buffer.from(text)));

it('is short, and holds only letters, digits and dots', () => {
  expect(link).toMatch(/^play=1\.[A-Za-z0-9.]+[A-Za-z0-9]$/);
  expect(link.length).toBeLessThan(JSON.stringify(shared).length / 2);
});

it('carries a custom level and the largest plan', () => {
  const pieces = Array.from({ length: LIMITS.pieces }, (_, at) => ({
    type: 'road',
    x: (at * at) % 47,
    y: at % 50,
  }));
  const large = { level, plan: { ...plan, pieces } };
  expect(readLink(writeLink(large))).toEqual(large);
});

it.each([
  ['alone', link],
  ['after #', `#${link}`],
  ['in a URL', `https://example.com/play=7/?display=1&play=2#${link}`],
  ['percent-encoded', encodeURIComponent(`https://example.com/#${link}`)],
  ['percent-encoded twice', encodeURIComponent(encodeURIComponent(`#${link}`))],
  ['wrapped', ` ${link.replace(/.{20}/g, '$&\r\n ')}`],
  ['with invisible breaks', encodeURI(link.replace(/.{20}/g, '$&\u200B\u00AD'))],
  ['in brackets', `(<https://example.com/#${link}>).`],
  ['in a sentence', `Try “#${link}”, it is 100% better!`],
])('is read %s', (_how, text) => {
  expect(readLink(text)).toEqual(shared);
});

it('is called cut off wherever it is cut', () => {
  for (let length = 'play='.length; length < link.length; length++) {
    for (const tail of ['', '…', '...', ').']) {
      expect(() => readLink(link.slice(0, length) + tail)).toThrow(/cut off/);
    }
  }
});

it('is called damaged whichever character of its data or checksum changes', () => {
  for (let at = link.indexOf('.', 'play=1.'.length) + 1; at < link.length; at++) {
    const changed = link.slice(0, at) + (link[at] === 'a' ? 'b' : 'a') + link.slice(at + 1);
    expect(() => readLink(changed)).toThrow(/damaged/);
  }
});

it.each([
  ['another fragment', '#section-2', /not a Hiveloop link/],
  ['a newer link', 'play=2.anything', /format version 2, which needs a newer Hiveloop/],
  ['a newer plan', writeLink({ ...shared, plan: { version: 3 } }), /plan has format version 3/],
  ['data that does not inflate', linkOf('zzzzzzzz'), /damaged/],
  ['data that is not JSON', holding('{"level":'), /The link is not valid JSON/],
  ['a missing plan', holding('{"level":"one"}'), /plan is missing/],
  ['a huge stated length', 'play=1.99999999.abc.abc', /too large/],
  ['a huge link', link + 'a'.repeat(3 * LIMITS.bytes), /too large/],
])('names the cause for %s', (_name, text, cause) => {
  expect(() => readLink(text)).toThrow(cause);
});

it('stops early on a link that inflates without end', () => {
  const bomb = linkOf(pack(new Uint8Array(10 * LIMITS.bytes)));
  const push = vi.spyOn(Inflate.prototype, 'push');
  expect(() => readLink(bomb)).toThrow(/too large/);
  const inflated = push.mock.calls.reduce((sum, [chunk]) => sum + chunk.length, 0);
  expect(inflated).toBeGreaterThan(0);
  expect(inflated).toBeLessThan(bomb.length / 5);
});

it('refuses to write a link that could not be read', () => {
  expect(() => writeLink({ level: 'x'.repeat(LIMITS.bytes), plan })).toThrow(/too large/);
});
