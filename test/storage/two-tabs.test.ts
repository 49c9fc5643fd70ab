import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LIMITS } from '../../src/levels/format/limits.ts';
import { level, plan, saved } from '../fixtures/samples.ts';
import { fill, openTab, reload, useFreshStorage } from './browser-storage.ts';

useFreshStorage();

const marked = (mark) => ({ ...plan, designs: [{ ...plan.designs[0], name: mark }] });
const markOf = (each) => each.plan.designs[0].name;
const marks = async (key) => (await reload(key)).plans.map((it) => `${it.name}: ${markOf(it)}`);

async function twoTabs({ name = 'Plan', key = 'game' } = {}) {
  const plans = [{ id: 'p', level: 'one', name, plan: marked('old') }];
  const first = await openTab(key);
  await first.change({ ...saved, plans, bookmarks: [{ level: 'one', plan: 'p' }] }).settled();
  return [first, await openTab(key)];
}

it("keeps both tabs' versions of a plan", async () => {
  const [a, b] = await twoTabs();
  await a.edit('p', marked('a')).settled();
  await b.edit('p', marked('b')).settled();
  const mine = { id: expect.any(String), name: 'Plan (copy)' };
  expect(b.news).toEqual([{ type: 'planForked', id: 'p', mine, theirs: a.state.plans[0] }]);
  expect(await marks()).toEqual(['Plan: a', 'Plan (copy): b']);
  expect((await reload()).bookmarks[0].plan).toBe(b.news[0].mine.id);
});

it('sends edits under the old id to the copy until the game has heard, and not after', async () => {
  const [a, b] = await twoTabs();
  await a.edit('p', marked('a')).settled();
  b.edit('p', marked('b1'));
  await Promise.resolve();
  await b.edit('p', marked('b2')).settled();
  expect(await marks()).toEqual(['Plan: a', 'Plan (copy): b2']);
  await b.edit('p', marked('b3')).settled();
  expect(b.news).toHaveLength(1);
  await b.hear().edit('p', marked('theirs')).settled();
  expect(await marks()).toEqual(['Plan: theirs', 'Plan (copy): b3']);
  expect(b.news).toEqual([]);
});

it('deletes only the copy when the plan is deleted before the game has heard', async () => {
  const [a, b] = await twoTabs();
  await a.edit('p', marked('a')).settled();
  await b.edit('p', marked('b')).settled();
  await b.change({ plans: [] }).settled();
  expect(await marks()).toEqual(['Plan: a']);
  await b.hear().settled();
  expect(await marks()).toEqual(['Plan: a']);
});

it('does not delete a plan that changed elsewhere', async () => {
  const [a, b] = await twoTabs();
  await a.edit('p', marked('a')).settled();
  await b.change({ plans: [] }).settled();
  expect(await marks()).toEqual(['Plan: a']);
});

it('keeps an edit to a plan that was deleted elsewhere', async () => {
  const [a, b] = await twoTabs();
  await a.change({ plans: [] }).settled();
  await b.edit('p', marked('b')).settled();
  expect(b.news).toMatchObject([{ type: 'planForked', theirs: null }]);
  expect(await marks()).toEqual(['Plan: b']);
});

it('makes no copy when both tabs make the same change', async () => {
  const [a, b] = await twoTabs();
  await Promise.all([a.edit('p', marked('same')).settled(), b.edit('p', marked('same')).settled()]);
  expect(await marks()).toEqual(['Plan: same']);
});

it("keeps a copy's name within the limit, and its emoji whole", async () => {
  const [a, b] = await twoTabs({ name: '🐞'.repeat(LIMITS.nameLength / 2) });
  await a.edit('p', marked('a')).settled();
  await b.edit('p', marked('b')).settled();
  expect(b.news[0].mine.name).toBe(`${'🐞'.repeat(26)} (copy)`);
});

it("makes one copy when a third tab replays a live tab's journal", async () => {
  const [a, b] = await twoTabs();
  await a.edit('p', marked('a')).settled();
  const unfill = fill();
  await b.edit('p', marked('b1')).settled();
  unfill();
  expect(await marks()).toEqual(['Plan: a', 'Plan (copy): b1']);
  await b.edit('p', marked('b2')).settled();
  expect(await marks()).toEqual(['Plan: a', 'Plan (copy): b2']);
  expect(b.news.filter((it) => it.type === 'planForked')).toHaveLength(1);
});

it('merges progress, and settings field by field', async () => {
  const [a, b] = await twoTabs();
  const [earned] = saved.progress;
  const scoring = (name, stars) => ({
    progress: [
      { ...earned, stars, bests: { ...earned.bests, [name]: { ...earned.bests[name], score: 1 } } },
    ],
  });
  await a
    .change(scoring('cards', ['cards']))
    .set({ theme: 'dark' })
    .settled();
  await b
    .change(scoring('ticks', ['ticks']))
    .set({ frameCap: null })
    .settled();
  const { progress, settings } = await reload();
  expect(progress[0]).toMatchObject({
    stars: ['ticks', 'cost', 'cards'],
    bests: { ticks: { score: 1 }, cost: { score: 400 }, cards: { score: 1 } },
  });
  expect(settings).toEqual({ ...saved.settings, theme: 'dark', frameCap: null });
});

it("sets the other tab's level aside when both save one under the same key", async () => {
  const [a, b] = await twoTabs();
  const named = (name) => ({ levels: [{ key: 'custom:pond', level: { ...level, name } }] });
  await a.change(named('A')).settled();
  expect(await b.change(named('B')).settled()).toMatchObject([
    { record: { level: { name: 'A' } } },
  ]);
  expect(b.news).toEqual([{ type: 'setAside', count: 1 }]);
});

it("never loses either tab's last edit, however they interleave", async () => {
  const step = fc.tuple(
    fc.nat(1),
    fc.constantFrom('edit', 'edit', 'hear', 'wait', 'blink', 'open'),
  );
  let games = 0;
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 5, maxLength: 25 }),
    async (steps) => {
      const key = `game${games++}`;
      const tabs = await twoTabs({ key });
      const last = [];
      for (const [index, [who, action]] of steps.entries()) {
        const tab = tabs[who];
        if (action === 'edit') {
          last[who] = `edit ${index}`;
          tab.edit(tab.state.plans[0].id, marked(last[who]));
        }
        if (action === 'hear') tab.hear();
        if (action === 'wait') await tab.settled();
        if (action === 'blink') await new Promise(setImmediate);
        if (action === 'open') await reload(key);
      }
      for (const tab of tabs) await tab.settled();
      const stored = (await reload(key)).plans.map(markOf);
      const edits = last.filter(Boolean);
      expect(stored.sort()).toEqual(edits.length > 0 ? edits.sort() : ['old']);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 80 });
});
