import { expect, it, vi } from 'vitest';
import { NOTHING_SAVED } from '../../src/game/saves/saved.ts';
import { backUp, readBackup } from '../../src/storage/backup.ts';
import { plan, saved } from '../fixtures/samples.ts';
import {
  block,
  fill,
  local,
  openTab,
  rawRecords,
  reload,
  useFreshStorage,
} from './browser-storage.ts';

useFreshStorage();

const ERASED = { type: 'ended', ending: 'erased' };
const ONLY_THE_TIME = { erased: { version: 1, at: expect.any(Number) } };

async function twoTabs() {
  const first = await openTab();
  await first.change(saved).settled();
  return [first, await openTab()];
}

it('leaves no record and no journal, whoever wrote them, and spares other keys', async () => {
  const [tab] = await twoTabs();
  await (await openTab('other')).change(saved).settled();
  await rawRecords({ 'aside:a': { record: 'scribble' }, 'plan:new': { version: 2 } });
  local.set('hiveloop:game:journal:a', '{"version":2}').set('theirs', 'kept');
  await tab.edit('a2', { ...plan, pieces: [] }).saves.erase();
  await tab.set({ frameCap: 15 }).settled();
  expect(tab.news).toEqual([ERASED]);
  expect([await rawRecords(), [...local.keys()]]).toEqual([ONLY_THE_TIME, ['theirs']]);
  expect([await reload(), await reload('other')]).toEqual([NOTHING_SAVED, saved]);
});

it('tells another open game at once', async () => {
  const [tab, other] = await twoTabs();
  await tab.saves.erase();
  await expect.poll(() => other.news).toEqual([ERASED]);
});

it('stores nothing from a game that has not been told', async () => {
  vi.stubGlobal('BroadcastChannel', undefined);
  const [tab, other] = await twoTabs();
  await tab.saves.erase();
  await other.edit('a2', { ...plan, pieces: [] }).settled();
  expect([other.news, await rawRecords(), local.size]).toEqual([[ERASED], ONLY_THE_TIME, 0]);
});

it('replays no journal of such a game, even after the clock was put back', async () => {
  vi.stubGlobal('BroadcastChannel', undefined);
  const [tab, other] = await twoTabs();
  await tab.saves.erase();
  const stale = await openTab();
  await stale.change(saved).settled();
  for (const each of [other, stale]) await each.undergo('pagehide');
  vi.spyOn(Date, 'now').mockReturnValue(1000);
  await (await openTab()).saves.erase();
  for (const each of [other, stale]) each.edit('a2', { ...plan, pieces: [] });
  expect(local.size).toBe(2);
  expect([await reload(), local.size]).toEqual([NOTHING_SAVED, 0]);
  await (await openTab()).change(saved).settled();
  expect(await reload()).toEqual(saved);
});

it('keeps the next player’s work, also when their game could not read the database', async () => {
  await (await openTab()).saves.erase();
  const unblock = block('indexedDB');
  const next = await openTab();
  await next.change(saved).settled();
  unblock();
  expect(await reload()).toEqual(saved);
  await next.set({ frameCap: 15 }).settled();
  expect(await reload()).toEqual(next.state);
});

it('erases nothing if it cannot erase everything', async () => {
  const [tab] = await twoTabs();
  const unfill = fill();
  await expect(tab.saves.erase()).rejects.toMatchObject({ name: 'QuotaExceededError' });
  unfill();
  await tab.set({ frameCap: 15 }).settled();
  expect([tab.news, await reload()]).toEqual([[], tab.state]);
});

it('erases the journal and the game where the database is blocked', async () => {
  const unblock = block('indexedDB');
  const tab = (await openTab()).change(saved);
  await tab.saves.erase();
  unblock();
  expect([tab.news.at(-1), local.size]).toEqual([ERASED, 0]);
});

it('offers a backup that holds the work of other tabs too', async () => {
  const [tab, other] = await twoTabs();
  other.change({ plans: [...saved.plans, { ...saved.plans[0], id: 'new' }] });
  await other.edit('a2', { ...plan, pieces: [] }).settled();
  const backup = readBackup(JSON.parse(await backUp(tab.state, tab.saves)));
  expect(backup).toEqual({ saved: other.state, damaged: 0 });
});
