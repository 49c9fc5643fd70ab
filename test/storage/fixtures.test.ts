import { expect, it } from 'vitest';
import { NOTHING_SAVED } from '../../src/game/saved.ts';
import { readFile } from '../../src/storage/files.ts';
import { readLink } from '../../src/storage/links.ts';
import { fixture, level, plan, saved } from '../fixtures/samples.ts';
import { local, openTab, rawRecords, useFreshStorage } from './browser-storage.ts';

// Players hold data like these fixtures. Never change one: add another for a new format version.

useFreshStorage();

const open = (name) => readFile(new Blob([fixture(name)]));
const whole = { ...saved, settings: { ...NOTHING_SAVED.settings, ...saved.settings } };

it('opens a version 1 save with its journal', async () => {
  const { records, journal } = JSON.parse(fixture('save-v1.json'));
  await rawRecords(records);
  for (const [name, text] of Object.entries(journal)) local.set(name, text);
  const tab = await openTab();
  expect(tab.state).toEqual(whole);
  expect(tab.news).toEqual([]);
});

it('opens a version 1 backup', async () => {
  expect(await open('backup-v1.json')).toEqual({ type: 'backup', saved: whole, damaged: 0 });
});

it('opens a version 1 plan', async () => {
  expect(await open('plan-v1.json')).toEqual({ type: 'plan', plan });
});

it('opens a version 1 level', async () => {
  expect(await open('level-v1.json')).toEqual({ type: 'level', level });
});

it('opens version 1 links', () => {
  expect(fixture('links-v1.txt').trim().split('\n').map(readLink)).toEqual([
    { level: 'first-harvest', plan },
    { level, plan },
  ]);
});
