import { expect, it } from 'vitest';
import { lastDestination } from '../../../src/app/find-level.ts';
import { withSharedPlan } from '../../../src/game/destinations.ts';
import { sourceOnMap } from '../../../src/game/drag/targets.ts';
import { draftProblems } from '../../../src/game/editor/problems.ts';
import { editorMarks } from '../../../src/game/view/marks.ts';
import { initialState } from '../../../src/game/visit.ts';
import { blankLevel } from '../../../src/levels/blank-level.ts';
import { parseLevel } from '../../../src/levels/format/level-format.ts';
import { LIMITS } from '../../../src/levels/format/limits.ts';
import { levelIdFor } from '../../../src/levels/names.ts';
import { writeBackup } from '../../../src/storage/backup.ts';
import { readFile } from '../../../src/storage/files.ts';
import { inEnglish } from '../../../src/words/translator.ts';
import {
  addDeliver,
  drag,
  fold,
  hover,
  lift,
  newGame,
  said,
  tickOf,
  ticks,
  tile,
} from '../playground.ts';

const level = blankLevel();
const draft = fold(newGame(), { type: 'startDraft', level, plan: level.starter, notes: [] });
const stroke = (tool, from, to) => [
  lift(`tool:${tool}`),
  hover(from),
  'startStroke',
  hover(to),
  'drop',
];
const change = (changes) => ({ type: 'editLevel', changes });
const grab = (state, x, y) => sourceOnMap(state, { x, y });

it('starts from a level with no problems', () => {
  expect(draftProblems(level)).toEqual({ faults: [], advice: [] });
});

it('paints terrain, and leaves the ground under a building open', () => {
  const painted = fold(
    draft,
    stroke('rock', tile(7, 3), tile(11, 3)),
    stroke('swamp', tile(2, 8), tile(4, 8)),
  );
  expect([painted.level.terrain[3], painted.level.terrain[8]]).toEqual([
    '#......##.##.....#',
    '#.~~~............#',
  ]);
});

it('drags in things, moves the goal with its store, and removes by dragging away', () => {
  const added = fold(draft, drag('tool:controller', tile(5, 8)), drag('tool:creep', tile(6, 6)));
  expect(added.level.objects.slice(3)).toMatchObject([
    { type: 'controller' },
    { type: 'creep', design: 'Worker', x: 6 },
  ]);
  expect(added.playback.moment.world.creeps).toHaveLength(1);
  const moved = fold(added, drag(grab(added, 14, 7), tile(12, 9)));
  expect(moved.level.goal.to).toEqual({ x: 12, y: 9 });
  expect(
    fold(moved, drag(grab(moved, 5, 8), { type: 'tray' })).playback.moment.world.controller,
  ).toBeNull();
});

it('makes a raid with two ways in, and drops the raid with the last one', () => {
  const raided = fold(draft, drag('tool:raid', tile(1, 9)), drag('entry:0', tile(16, 2)));
  expect(parseLevel(raided.level).raids).toMatchObject([
    {
      design: 'Brute',
      from: [
        { x: 1, y: 9 },
        { x: 16, y: 2 },
      ],
    },
  ]);
  expect(
    fold(raided, ticks(130)).playback.moment.world.creeps.filter(({ owner }) => owner === 'foe'),
  ).toHaveLength(2);
  expect(
    fold(raided, drag('tool:remover', tile(1, 9)), drag('entry:0.0', { type: 'tray' })).level.raids,
  ).toEqual([]);
});

it.each([
  [
    drag('tool:spawn', tile(3, 4)),
    'The spawn at 3, 4 cannot share its tile with the source there.',
  ],
  [drag('tool:tower', tile(0, 4)), 'The tower at 0, 4 is inside rock.'],
  [drag('tool:rock', tile(9, 3)), 'Something stands there.'],
  [change({ tickLimit: 0 }), 'The level is not valid: tickLimit is 0, but must be at least 1.'],
  [
    change({ terrain: level.terrain.slice(0, 5) }),
    expect.stringContaining('the storage at 14, 7 is outside the room'),
  ],
])('refuses what would leave no room to run (%#)', (events, words) => {
  const next = fold(draft, events);
  expect([said(next), next.level]).toEqual([words, draft.level]);
});

it('names problems and marks them on the map', () => {
  const walled = fold(
    draft,
    stroke('rock', tile(5, 1), tile(5, 10)),
    drag('tool:remover', tile(14, 7)),
  );
  const { faults, advice } = draftProblems(walled.level);
  expect(faults.map(({ text }) => inEnglish(text))).toEqual([
    'the goal is to deliver to 14, 7, where no working store stands',
  ]);
  expect(advice).toContainEqual(expect.objectContaining({ at: { x: 3, y: 4 } }));
  const marked = fold(walled, {
    type: 'markProblems',
    tiles: advice.flatMap(({ at }) => at ?? []),
  });
  expect(editorMarks(marked)).toContainEqual({ x: 3, y: 4, kind: 'problem' });
});

it('undoes edits of the level and of the plan in one line', () => {
  const edited = fold(draft, addDeliver, ticks(20), stroke('swamp', tile(2, 8), tile(4, 8)));
  expect(tickOf(edited)).toBe(0);
  expect(fold(edited, 'undo')).toMatchObject({ level: draft.level, plan: edited.plan });
  expect(fold(edited, 'undo', 'undo').plan).toBe(draft.plan);
  expect(fold(edited, 'undo', 'undo', 'redo', 'redo').level).toBe(edited.level);
});

it('keeps a draft that is not yet valid, through a backup and a reload', async () => {
  const broken = fold(
    draft,
    addDeliver,
    drag('tool:remover', tile(14, 7)),
    change({ name: 'Half done' }),
  );
  const { saved, damaged } = await readFile(new Blob([writeBackup(broken.saved, [])]));
  const reopened = initialState({
    destination: await lastDestination(saved),
    saved,
    idPrefix: 'next',
  });
  expect([damaged, reopened.level, reopened.plan, reopened.tab]).toEqual([
    0,
    broken.level,
    broken.plan,
    'level',
  ]);
});

it('changes no level outside the editor', () => {
  const playing = newGame();
  expect(fold(playing, drag('tool:rock', tile(3, 3)), change({ tickLimit: 9 })).level).toBe(
    playing.level,
  );
});

it('gives each draft a name and an id of its own', () => {
  const second = fold(draft, { type: 'startDraft', level, plan: level.starter, notes: [] });
  expect(second.saved.plans.map((each) => [each.draft.name, each.draft.id])).toEqual([
    ['My level', 'my-level'],
    ['My level 2', 'my-level-2'],
  ]);
});

it('makes a valid id of any name, and keeps names in other scripts apart', () => {
  const names = [
    'Côte d’Or',
    'Урок 1',
    'Задача 1',
    '第一课',
    '第二课',
    '!!!',
    `${'a'.repeat(LIMITS.nameLength - 2)}½`,
  ];
  const ids = names.map((name) => parseLevel({ ...level, id: levelIdFor(name) }).id);
  expect(ids[0]).toBe('cote-d-or');
  expect(new Set(ids).size).toBe(names.length);
});

it('opens the player’s own work from a link that holds only the starter', () => {
  const { saved, level: played, plan } = fold(newGame(), addDeliver);
  const follow = (shared) =>
    newGame({ saved, ...withSharedPlan({ key: 'custom:playground', level: played }, shared) });
  expect(follow(structuredClone(played.starter)).plan).toEqual(plan);
  expect(follow({ ...played.starter, designs: [] }).plan.designs).toEqual([]);
});
