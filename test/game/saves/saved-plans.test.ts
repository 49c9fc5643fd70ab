import { expect, it } from 'vitest';
import { settingsOf } from '../../../src/game/settings.ts';
import { addDeliver, at, cards, drag, fold, newGame } from '../playground.ts';

const edited = fold(newGame(), addDeliver);
const addUpgrade = drag('order:upgrade', at('orders', 0));
const names = (state) => state.saved.plans.map(({ name }) => name);

it('saves nothing until the first edit, and then every edit and undo', () => {
  expect(newGame().saved.plans).toEqual([]);
  expect(cards(newGame({ saved: edited.saved }))).toEqual(['harvest', 'deliver']);
  expect(cards(newGame({ saved: fold(edited, 'undo').saved }))).toEqual(['harvest']);
});

it('keeps several named plans, and comes back to the one last open', () => {
  const two = fold(edited, { type: 'addPlan', name: 'My plan', plan: edited.plan }, addUpgrade);
  expect(names(two)).toEqual(['My plan', 'My plan 2']);
  expect(cards(newGame({ saved: two.saved }))).toHaveLength(3);
  const back = fold(two, { type: 'openPlan', id: edited.planId }, 'undo');
  expect([cards(back), cards(newGame({ saved: back.saved }))]).toEqual([
    cards(edited),
    cards(edited),
  ]);
});

it('can bring back a deleted plan', () => {
  const deleted = fold(edited, { type: 'deletePlan', id: edited.planId });
  expect([names(deleted), cards(deleted)]).toEqual([[], ['harvest']]);
  expect(fold(deleted, deleted.notices[0].undo).plan).toBe(edited.plan);
});

it('makes a copy of a shared plan at its first edit, and leaves the visitor’s own alone', () => {
  const shared = { ...edited.plan, pieces: [{ type: 'road', x: 3, y: 3 }] };
  const visiting = fold(edited, {
    type: 'visit',
    destination: { key: edited.levelKey, level: edited.level, shared },
  });
  expect([visiting.plan, visiting.saved.plans]).toEqual([shared, edited.saved.plans]);
  const changed = fold(visiting, addUpgrade);
  expect([names(changed), changed.saved.plans[0]]).toEqual([
    ['My plan', 'Shared plan'],
    edited.saved.plans[0],
  ]);
});

it('prefers the visitor’s own work to a host’s starter', () => {
  const starter = fold(newGame(), addUpgrade).plan;
  expect(newGame({ starter }).plan).toBe(starter);
  expect(newGame({ starter, saved: edited.saved }).plan).toBe(edited.plan);
});

it('imports beside what is there, once', () => {
  const backup = { type: 'importSaved', saved: edited.saved };
  const mine = fold(edited, addUpgrade);
  const merged = fold(mine, backup, backup);
  expect(merged.saved.plans.map(({ plan }) => plan)).toEqual([mine.plan, edited.plan]);
  expect(new Set(merged.saved.plans.map(({ id }) => id)).size).toBe(2);
});

it('goes on under a new id when another tab changed the plan first', () => {
  const theirs = { ...edited.saved.plans[0], plan: newGame().plan };
  const forked = fold(
    edited,
    { type: 'planForked', id: edited.planId, mine: { id: 'new', name: 'Copy' }, theirs },
    addUpgrade,
  );
  expect(forked.saved.plans).toEqual([
    { ...theirs, id: 'new', name: 'Copy', plan: forked.plan },
    theirs,
  ]);
});

it('follows the host’s settings without saving them, until the player chooses', () => {
  const hosted = fold(newGame(), {
    type: 'hostSettings',
    settings: { theme: 'light', frameCap: 30 },
  });
  expect([settingsOf(hosted).theme, hosted.saved.settings.theme]).toEqual(['light', 'dark']);
  expect(
    settingsOf(fold(hosted, { type: 'changeSettings', settings: { theme: 'dark' } })),
  ).toMatchObject({ theme: 'dark', frameCap: 30 });
});
