import { expect, it } from 'vitest';
import { articleAt } from '../../src/embed/article.ts';
import { allowedOrigins } from '../../src/embed/messages.ts';
import { readOptions } from '../../src/embed/options.ts';

it('reads attributes and values alike', () => {
  const preferences = {
    autoplay: true,
    speed: 0.5,
    frameCap: 30,
    readonly: false,
    theme: 'light',
    storageKey: 'Week 1',
  };
  const text = {
    autoplay: '',
    speed: ' .5 ',
    frameCap: '30',
    readonly: 'FALSE',
    theme: 'Light',
    storageKey: 'Week 1',
  };
  expect(readOptions(preferences)).toEqual({ preferences, problems: [] });
  expect(readOptions(text)).toEqual({ preferences, problems: [] });
  expect(readOptions({ speed: 'Max', readonly: 'readonly' }).preferences).toMatchObject({
    speed: Infinity,
    readonly: true,
  });
});

it.each([
  ['speed', '0'],
  ['speed', ''],
  ['speed', Number.NaN],
  ['frameCap', '29.5'],
  ['frameCap', -1],
  ['autoplay', 'perhaps'],
  ['theme', 'blue'],
  ['storageKey', ' '],
  ['colour', 'red'],
])('names a %s of %j as a problem, and keeps the default', (name, value) => {
  expect(readOptions({ [name]: value })).toEqual({
    preferences: readOptions({}).preferences,
    problems: [expect.stringContaining(name.slice(0, 5))],
  });
});

it('knows one article by all its addresses, and tells others apart', () => {
  const keysOf = (paths) => new Set(paths.map((path) => articleAt(`https://example.org${path}`)));
  expect(keysOf(['/a', '/a/', '/a/index.html', '/a?utm_source=x&fbclid=1', '/a#notes']).size).toBe(
    1,
  );
  expect(keysOf(['/a', '/b', '/?p=1', '/?p=2', '/#/one', '/#/two']).size).toBe(6);
});

it('reads a list of origins, and refuses one that would let in more than it says', () => {
  expect(allowedOrigins([])).toBeNull();
  expect(allowedOrigins(['https://A.example/post, http://b.example:81', 'null'])).toEqual([
    'https://a.example',
    'http://b.example:81',
    'null',
  ]);
  for (const entry of ['', '*', 'a.example', 'localhost:3000']) {
    expect(() => allowedOrigins([entry])).toThrow(/needs the form/);
  }
});
