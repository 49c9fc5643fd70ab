import { expect, it } from 'vitest';
import { readOptions } from '../../../src/embed/options/options.ts';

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
