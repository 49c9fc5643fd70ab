import { forceCloseDatabase } from 'fake-indexeddb';
import { deleteDB } from 'idb';
import { describe, expect, it, vi } from 'vitest';
import { plan, saved } from '../fixtures/samples.ts';
import { block, local, openTab, rawRecords, reload, useFreshStorage } from './browser-storage.ts';

useFreshStorage();

const withoutPieces = { ...plan, pieces: [] };
const withoutDesigns = { ...plan, designs: [] };

async function tabWithWork() {
  const tab = await openTab();
  await tab.change(saved).settled();
  return tab;
}

/** Makes an edit whose transaction stays open until it is aborted. */
function editSlowly(tab) {
  const { get } = IDBObjectStore.prototype;
  return new Promise((resolve) => {
    vi.spyOn(IDBObjectStore.prototype, 'get').mockImplementationOnce(function (key) {
      const linger = () => this.count().addEventListener('success', linger);
      linger();
      resolve();
      return get.call(this, key);
    });
    tab.edit('a2', withoutPieces);
  });
}

describe.each([
  ['frozen', ['freeze'], ['resume']],
  ['left, in WebKit', ['pagehide'], ['pageshow']],
  ['left, in Chromium', ['pagehide', 'freeze'], ['resume', 'pageshow']],
])('a page that is %s', (_, stop, start) => {
  it('lets go of the database in the middle of a save, and loses nothing', async () => {
    const tab = await tabWithWork();
    await editSlowly(tab);
    await tab.undergo(...stop);
    const next = await openTab();
    expect([next.news, next.state]).toEqual([[], tab.state]);
  });

  it('starts no save while it is stopped, and catches up afterwards', async () => {
    const tab = await tabWithWork();
    const before = await rawRecords();
    await editSlowly(tab);
    await tab.undergo(...stop);
    tab.set({ frameCap: 15 });
    expect(await rawRecords()).toEqual(before);
    await tab.undergo(...start);
    await tab.settled();
    expect([tab.news, local.size]).toEqual([[], 0]);
    expect(await reload()).toEqual(tab.state);
  });
});

describe('a page that comes back after a later one went on with its plan', () => {
  async function overtake(tab) {
    await tab.undergo('pagehide', 'freeze');
    const later = await openTab();
    await later.edit('a2', withoutDesigns).settled();
    await tab.undergo('resume', 'pageshow');
    await tab.settled();
    return later;
  }

  it('starts again from what is stored, and makes no copy', async () => {
    const tab = await tabWithWork();
    await editSlowly(tab);
    const later = await overtake(tab);
    expect(tab.news).toEqual([{ type: 'ended', ending: 'outdated' }]);
    expect(await reload()).toEqual(later.state);
  });

  it('keeps both versions if it has no journal to start again from', async () => {
    const unblock = block('localStorage');
    const tab = await tabWithWork();
    await editSlowly(tab);
    await overtake(tab);
    unblock();
    const plans = (await reload()).plans.map((each) => each.plan);
    expect(plans.slice(1)).toEqual([withoutDesigns, withoutPieces]);
  });
});

describe('a connection that is lost', () => {
  it.each([
    ['with a close event', forceCloseDatabase],
    ['without a word', (database) => database.close()],
  ])('%s is made again, unnoticed', async (_, lose) => {
    const transaction = vi.spyOn(IDBDatabase.prototype, 'transaction');
    const tab = await tabWithWork();
    lose(transaction.mock.contexts[0]);
    await tab.edit('a2', withoutPieces).settled();
    expect([tab.news, local.size]).toEqual([[], 0]);
    expect(await reload()).toEqual(tab.state);
  });

  it('for good is named, and the journal keeps the work', async () => {
    const tab = await tabWithWork();
    const lost = vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(() => {
      throw new DOMException('Connection lost', 'UnknownError');
    });
    await tab.edit('a2', withoutPieces).settled();
    const problem = "Not saving: the browser's storage failed (Connection lost).";
    expect(tab.news).toEqual([{ type: 'saving', problem }]);
    lost.mockRestore();
    expect(await reload()).toEqual(tab.state);
  });

  it('with the whole database is followed by a save of everything', async () => {
    const tab = await tabWithWork();
    await deleteDB('hiveloop:game');
    await tab.edit('a2', withoutPieces).settled();
    expect(tab.news).toEqual([]);
    expect(await reload()).toEqual(tab.state);
  });
});
