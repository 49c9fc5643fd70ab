import { expect, it } from 'vitest';
import { run } from '../../src/engine/engine.ts';
import { NOTHING_SAVED } from '../../src/game/saves/saved.ts';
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

// The `full` samples hold what those above lack: every word and field that version 1 has.

const full = (kind) => JSON.parse(fixture(`${kind}-v1-full.json`));
const { format, version, setAside, ...stored } = full('backup');
const fullySaved = { ...stored, settings: { ...NOTHING_SAVED.settings, ...stored.settings } };

it('opens every card, target, pin, condition and piece, and a script', async () => {
  expect(await open('plan-v1-full.json')).toEqual({ type: 'plan', plan: full('plan') });
});

it('opens and runs a level with every object and field', async () => {
  expect(await open('level-v1-full.json')).toEqual({ type: 'level', level: full('level') });
  expect(await run(full('level'), undefined, { ticks: 2 })).toMatchObject({ tick: 2, errors: [] });
});

it.each([
  { type: 'upgrade', level: 7 },
  { type: 'build', structureType: 'extension', count: 2 },
  { type: 'survive' },
  { type: 'destroy' },
  { type: 'destroy', at: { x: 12, y: 5 } },
  { type: 'sandbox' },
])('opens a level with the goal %j', async (goal) => {
  const given = { ...full('level'), goal };
  expect((await readFile(new Blob([JSON.stringify(given)]))).level).toEqual(given);
});

it('opens a link that holds both', () => {
  const shared = { level: full('level'), plan: full('plan') };
  expect(readLink(fixture('links-v1-full.txt'))).toEqual(shared);
});

it('opens a draft, typed code and a best for damage, from a backup and from a save', async () => {
  expect(await open('backup-v1-full.json')).toEqual({
    type: 'backup',
    saved: fullySaved,
    damaged: 0,
  });
  const { records } = full('save');
  await rawRecords(records);
  const tab = await openTab();
  expect([tab.state, tab.news]).toEqual([fullySaved, []]);
  expect(await tab.saves.setAside()).toEqual([records['aside:1k3']]);
  expect(await rawRecords()).toEqual(records);
});

it.each(['plan', 'level', 'backup'])('refuses a newer %s for its version alone', async (kind) => {
  const newer = JSON.stringify({ ...full(kind), version: 2, moons: [] });
  await expect(readFile(new Blob([newer]))).rejects.toThrow(
    `The ${kind} has format version 2, which needs a newer Hiveloop.`,
  );
});
