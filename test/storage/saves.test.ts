import { openDB } from 'idb';
import { describe, expect, it, vi } from 'vitest';
import { NOTHING_SAVED } from '../../src/game/saves/saved.ts';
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

const problem = (words) => ({ type: 'saving', problem: expect.stringMatching(words) });
const RECOVERED = { type: 'saving', problem: null };

/** Leaves changes in the journal alone, as a tab does that closes before the database has them. */
async function closeRightAfter(change) {
  const tab = await openTab();
  const unfill = fill();
  await change(tab).settled();
  tab.saves.close();
  unfill();
}

describe('saving', () => {
  it('gives back what was written, in its order, and leaves no journal', async () => {
    const tab = await openTab();
    expect(tab.state).toEqual(NOTHING_SAVED);
    await tab.change(saved).settled();
    expect(local.size).toBe(0);
    expect(await reload()).toEqual(saved);
    expect(tab.news).toEqual([]);
  });

  it('keeps storage keys apart', async () => {
    (await openTab('game:journal:x')).change(saved);
    expect(await reload('game')).toEqual(NOTHING_SAVED);
  });

  it('writes only what changed, and the last of many edits', async () => {
    const tab = await openTab();
    await tab.change(saved).settled();
    const put = vi.spyOn(IDBObjectStore.prototype, 'put');
    for (const frameCap of [10, 20, 40]) tab.set({ frameCap });
    await tab.settled();
    expect(put.mock.calls.map(([, key]) => key)).toEqual([
      'setting:frameCap',
      expect.stringMatching(/^receipt:/),
    ]);
    expect((await reload()).settings.frameCap).toBe(40);
  });

  it('deletes, and keeps an undo that comes while the edit is being stored', async () => {
    const tab = await openTab();
    await tab.change(saved).settled();
    tab.change({ plans: [], levels: [] });
    await Promise.resolve();
    await tab.change({ plans: [saved.plans[1]] }).settled();
    expect(await reload()).toEqual({ ...saved, plans: [saved.plans[1]], levels: [] });
    expect(tab.news).toEqual([]);
  });

  it('stores all of a write or none of it', async () => {
    const tab = await openTab();
    const unfill = fill((key) => key.startsWith('bookmark:'));
    await tab.change(saved).settled();
    unfill();
    expect(await rawRecords()).toEqual({});
  });

  it('finishes writing after it is closed', async () => {
    const tab = await openTab();
    tab.change(saved).saves.close();
    await tab.settled();
    expect(local.size).toBe(0);
    expect(await reload()).toEqual(saved);
  });
});

describe('the journal', () => {
  it('holds a change as soon as write returns', async () => {
    const tab = (await openTab()).change(saved);
    const pages = new Map(local);
    await tab.settled();
    vi.stubGlobal('indexedDB', new IDBFactory());
    for (const [name, text] of pages) local.set(name, text);
    expect(await reload()).toEqual(saved);
    expect(local.size).toBe(0);
    expect(await reload()).toEqual(saved);
  });

  it('never brings back an older change when it is replayed again', async () => {
    await closeRightAfter((tab) => tab.change(saved));
    const pages = new Map(local);
    const tab = await openTab();
    await tab.change({ plans: [] }).set({ theme: 'dark' }).settled();
    for (const [name, text] of pages) local.set(name, text);
    expect(await reload()).toEqual(tab.state);
  });

  it('forks a plan that changed since the tab closed, and opens on the copy', async () => {
    const other = await openTab();
    await other.change(saved).settled();
    await closeRightAfter((tab) => tab.edit('a2', { ...plan, pieces: [] }));
    await other.edit('a2', { ...plan, designs: [] }).settled();
    const { plans, bookmarks } = await reload();
    expect(plans.slice(1).map((it) => it.plan)).toEqual([
      { ...plan, designs: [] },
      { ...plan, pieces: [] },
    ]);
    expect(bookmarks[0].plan).toBe(plans[2].id);
  });

  it('sets a damaged page aside and leaves a newer one', async () => {
    local.set('hiveloop:game:journal:a', '{"version":1,"wri');
    local.set('hiveloop:game:journal:b', '{"version":2}');
    const tab = await openTab();
    expect(tab.news).toEqual([{ type: 'setAside', count: 1 }, problem(/newer Hiveloop/)]);
    expect(await tab.saves.setAside()).toMatchObject([{ record: '{"version":1,"wri' }]);
    expect([...local.keys()]).toEqual(['hiveloop:game:journal:b']);
  });

  it('leaves a page that holds a newer plan to the release that can store it', async () => {
    const after = { ...saved.plans[0], plan: { version: 2 } };
    const changes = [{ key: 'plan:z1', first: 1, last: 1, after }];
    const page = JSON.stringify({ version: 1, writer: 'w', at: 1, changes });
    local.set('hiveloop:game:journal:a', page);
    expect((await openTab()).news).toEqual([problem(/newer Hiveloop/)]);
    expect([[...local.values()], await rawRecords()]).toEqual([[page], {}]);
  });
});

describe('storage that fails', () => {
  it('says that it is blocked, and saves everything once it is not', async () => {
    const unblock = [block('indexedDB'), block('localStorage')];
    const tab = await openTab();
    await tab.change(saved).settled();
    expect(tab.news).toEqual([problem(/^Not saving: the browser blocks storage/)]);
    for (const each of unblock) each();
    await tab.set({ frameCap: 60 }).settled();
    expect(tab.news.slice(1)).toEqual([RECOVERED]);
    expect(await reload()).toEqual(tab.state);
  });

  it('saves without a journal, and says what that risks', async () => {
    const unblock = block('localStorage');
    const tab = await openTab();
    await tab.change(saved).settled();
    unblock();
    expect(tab.news).toEqual([problem(/just before this tab closes/)]);
    expect(await reload()).toEqual(saved);
  });

  it('says that it is full, and tries again on the next write', async () => {
    const tab = await openTab();
    const unfill = fill();
    await tab.change(saved).settled();
    unfill();
    await tab.change({}).settled();
    expect(tab.news).toEqual([problem(/is full/), RECOVERED]);
    expect(await reload()).toEqual(saved);
  });

  it('loads records and journal while full, and builds on both afterwards', async () => {
    await (await openTab()).change(saved).settled();
    await closeRightAfter((tab) => tab.edit('z1', plan));
    const unfill = fill();
    const tab = await openTab();
    unfill();
    expect(tab.state.plans.map((it) => it.plan)).toEqual([plan, plan]);
    await tab.edit('z1', { ...plan, pieces: [] }).settled();
    expect(tab.news).toEqual([problem(/is full/), RECOVERED]);
    expect(local.size).toBe(0);
    expect(await reload()).toEqual(tab.state);
  });

  it('gives up on a database that never answers', async () => {
    vi.useFakeTimers();
    vi.stubGlobal('indexedDB', { open: () => new IDBOpenDBRequest() });
    const opening = openTab();
    await vi.advanceTimersByTimeAsync(5000);
    expect((await opening).news).toEqual([problem(/does not answer/)]);
  });

  it('makes way for a newer release, and names it', async () => {
    const tab = await openTab();
    (await openDB('hiveloop:game', 2)).close();
    await tab.change(saved).settled();
    expect(tab.news).toEqual([problem(/newer Hiveloop/)]);
  });
});

describe('records that cannot be read', () => {
  it('sets damaged ones aside once, and loads the rest', async () => {
    await (await openTab()).change(saved).settled();
    const damaged = {
      'plan:x': { version: 1, value: { ...saved.plans[0], id: 'x', plan: { version: 1 } } },
      'plan:y': 'scribble',
      'plan:z': { version: 1, value: saved.plans[0] },
      'setting:theme': { version: 1, value: 7 },
    };
    await rawRecords(damaged);
    const tab = await openTab();
    expect(tab.state).toEqual({ ...saved, settings: { ...saved.settings, theme: 'dark' } });
    expect(tab.news).toEqual([{ type: 'setAside', count: 4 }]);
    const again = await openTab();
    expect(again.news).toEqual([]);
    const aside = await again.saves.setAside();
    expect(Object.fromEntries(aside.map((it) => [it.key, it.record]))).toEqual(damaged);
  });

  it('leaves newer ones untouched, also when their keys are written', async () => {
    const newer = {
      'plan:z1': { version: 1, value: { ...saved.plans[0], plan: { version: 2 } } },
      'progress:custom:pond': { version: 2, medals: 3 },
    };
    await rawRecords(newer);
    const tab = await openTab();
    expect(tab.news).toEqual([problem(/newer Hiveloop/)]);
    await tab.change(saved).settled();
    expect(await rawRecords()).toMatchObject(newer);
    expect((await reload()).plans.map((it) => it.name)).toEqual(saved.plans.map((it) => it.name));
  });

  it('keeps a setting that it does not know, without a word', async () => {
    const future = { 'setting:volume': { version: 1, value: 0.5 } };
    await rawRecords(future);
    const tab = await openTab();
    await tab.set({ theme: 'light' }).settled();
    expect(tab.news).toEqual([]);
    expect(await rawRecords()).toMatchObject(future);
    expect((await reload()).settings).toEqual({ ...NOTHING_SAVED.settings, theme: 'light' });
  });
});
