import { expect, it } from 'vitest';
import { keyInFrame, keyInPage } from '../../../src/embed/options/storage-keys.ts';
import { hostsDestination, strangersDestination } from '../../../src/game/destinations.ts';
import { parseLevel } from '../../../src/levels/format/level-format.ts';
import { fixture } from '../../fixtures/samples.ts';

// Visitors' work is found by these keys. If a test here fails, mend the code, never the key.

const ARTICLE = 'https://school.example/a/index.html?week=2&class=8&utm_source=mail#notes';

it('keeps the keys of games in a page', () => {
  expect(keyInPage(ARTICLE, 'first')).toBe('page:/a?class=8&week=2#first');
  expect(keyInPage('https://school.example/#/one', '')).toBe('page:?#/one#');
  expect(keyInPage(ARTICLE, 'first', 'Week 2')).toBe('embed:Week 2');
});

it('keeps the keys of games in a frame', () => {
  const content = { level: '#play=1.2.3.4', plan: 'p.json', script: 's.js' };
  expect(keyInFrame(ARTICLE, { level: 'mud-road', speed: '2' })).toBe(
    'frame:https://school.example:/a?class=8&week=2#0257a913e9033afb',
  );
  expect(keyInFrame('', content)).toBe('frame::#04568971984b9713');
  expect(keyInFrame(ARTICLE, content, 'Week 2')).toBe('frame:https://school.example:Week 2');
});

it('keeps the keys of custom levels', () => {
  const level = parseLevel(fixture('level-v1-full.json'));
  expect(hostsDestination(level).key).toBe('custom:old-fort');
  expect(strangersDestination(level).key).toBe('custom:old-fort:c1c056072fc0f24b');
});

it('knows one article by all its addresses, and tells others apart', () => {
  const count = (paths) =>
    new Set(paths.map((path) => keyInPage(`https://a.example${path}`, ''))).size;
  expect(count(['/a', '/a/', '/a/index.html', '/a?utm_source=x&fbclid=1', '/a#notes'])).toBe(1);
  expect(count(['/a', '/b', '/?p=1', '/?p=2', '/#/one', '/#/two'])).toBe(6);
});
