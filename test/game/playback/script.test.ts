import { expect, it } from 'vitest';
import { modulesOf } from '../../../src/game/editing/script.ts';
import { logOf } from '../../../src/history/history.ts';
import { parsePlan } from '../../../src/levels/format/plan-format.ts';
import { readBot } from '../../../src/storage/modules.ts';
import { verbatim } from '../../../src/words/message.ts';
import { record } from '../../../src/workers/scripts/record.ts';
import { hashWorld } from '../../../src/world/state/hash.ts';
import { worded } from '../../words/worded.ts';
import { fold, level, newGame, said, settled, tickOf, ticks } from '../playground.ts';
import { HARVESTER, scriptPlan } from '../scripts.ts';

const scripted = (main) => newGame({ starter: parsePlan(scriptPlan({ main })) });

/** The events that the worker would send for the run on show. */
async function batchesFor({ plan, playback: { run } }) {
  const events = [];
  await record({ level, plan, trial: run.trial }, (batch) =>
    events.push({ type: 'recorded', first: run.first, batch }),
  );
  return events;
}

it('waits for the recording, and then plays and rewinds without the sandbox', async () => {
  const waiting = fold(scripted(HARVESTER), 'play', ticks(5));
  expect([tickOf(waiting), waiting.playback.playing]).toEqual([0, true]);
  const loaded = fold(waiting, await batchesFor(waiting));
  const won = fold(loaded, ticks(400));
  expect(won.playback.moment.outcome).toBe('won');
  const at40 = (state) => hashWorld(state.playback.moment.world);
  expect(at40(fold(won, { type: 'seek', tick: 40 }))).toBe(at40(fold(loaded, ticks(40))));
});

it('ignores the batches of an earlier run, and ends a seek where the script was stopped', async () => {
  const start = scripted(HARVESTER);
  const applied = fold(start, 'applyCode', await batchesFor(start), { type: 'seek', tick: 50 });
  expect([applied.playback.run.recording, settled(applied).playback.wanted]).toEqual([[], 50]);
  expect(
    fold(applied, { type: 'stopScript', cause: verbatim('Stopped.') }).playback.wanted,
  ).toBeNull();
});

it('saves typing at once, runs it only on Apply, and can undo that', () => {
  const start = scripted('// old');
  const typed = fold(start, { type: 'typeCode', module: { name: 'prototype', code: '// new' } });
  expect(typed.playback).toBe(start.playback);
  expect(modulesOf(newGame({ saved: typed.saved })).map(({ name }) => name)).toEqual([
    'main',
    'prototype',
  ]);
  const applied = fold(typed, 'applyCode');
  expect([applied.plan.script.modules.length, applied.saved.plans[0].typed]).toEqual([
    2,
    undefined,
  ]);
  expect(fold(applied, 'undo').plan).toBe(start.plan);
});

it('resets code that was only typed, and brings it back on undo', () => {
  const start = scripted('// old');
  const typed = fold(start, { type: 'typeCode', module: { name: 'main', code: '// new' } });
  const reset = fold(typed, { type: 'edit', edit: { type: 'replacePlan', plan: start.starter } });
  expect([modulesOf(reset)[0].code, modulesOf(fold(reset, 'undo'))[0].code]).toEqual([
    '// old',
    '// new',
  ]);
});

it('holds a script to what the level offers, and says so', async () => {
  const start = scripted('if (Game.time === 90) Game.spawns.Spawn1.spawnCreep([TOUGH], "x");');
  const { run } = fold(start, await batchesFor(start), ticks(95)).playback;
  expect(run.head.world.creeps).toHaveLength(1);
  expect(worded(logOf(run))).toEqual([
    {
      tick: 90,
      kind: 'error',
      about: null,
      text: 'No creep was spawned: this level does not offer the tough part.',
    },
  ]);
});

const files = (...paths) =>
  paths.map((path) => ({ path, size: 1, read: async () => new TextEncoder().encode('a\r\nb') }));

it('names a bot’s modules from the folder that holds main.js', async () => {
  const { modules } = await readBot(
    files(
      'bot/Gruntfile.js',
      'bot/src/role.a.js',
      'bot/src/Main.JS',
      'bot/src/x/y.js',
      'bot/src/._z.js',
      'bot/node_modules/main.js',
    ),
  );
  expect(modules).toEqual(['main', 'role.a', 'x/y'].map((name) => ({ name, code: 'a\nb' })));
  await expect(readBot(files('bot/a/main.js', 'bot/b/main.js'))).rejects.toThrow(
    'Both bot/a/ and bot/b/ hold a main.js',
  );
  await expect(readBot(files('bot/notes.txt'))).rejects.toThrow('There is no .js file.');
});

it('loads a bot as a plan of its own, and asks for a main', () => {
  const load = (...names) => ({
    type: 'loadBot',
    name: 'Bot',
    modules: names.map((name) => ({ name, code: '' })),
  });
  expect(modulesOf(fold(newGame(), load('solo'))).map(({ name }) => name)).toEqual(['main']);
  expect(said(fold(newGame(), load('a', 'b')))).toBe(
    'None of the files is main.js, where a script starts.',
  );
  expect(
    fold(newGame(), load('main'), load('a', 'b')).saved.plans.map(
      ({ plan }) => plan.script.modules.length,
    ),
  ).toEqual([1, 3]);
});
