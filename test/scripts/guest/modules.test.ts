import { describe, expect, it } from 'vitest';
import { evaluate, run } from '../scripted.ts';

describe('modules', () => {
  it('are found with dots, folders and ./, and run once in sloppy mode', async () => {
    const modules = {
      main: `loose = [require('role.miner'), require('./role.miner.js'), require('lib/a'), require('lib')];
        exports.loop = () => console.log(global.loose, require('lodash') === _, _.VERSION);`,
      'role.miner': "console.log('loaded'); module.exports = 'miner';",
      'lib/a': "module.exports = require('./b') + require('../role.miner');",
      'lib/b': "module.exports = 'b'; // no newline",
      'lib/index': "const require = 'index'; module.exports = require;",
    };
    const line = 'miner,miner,bminer,index true 3.10.1';
    expect((await run(modules, { ticks: 2 })).lines).toEqual(['loaded', line, line]);
  });

  it('are evaluated in every tick when main has no loop', async () => {
    const modules = { main: "console.log(require('clock'))", clock: 'module.exports = Game.time' };
    expect((await run(modules, { ticks: 3 })).lines).toEqual(['0', '1', '2']);
  });

  it.each([
    ['a callback', 'exports.go = () => [1].forEach(() => {\n\n  null.x;\n});', 3, /TypeError/],
    [
      'a filter',
      "exports.go = () => Game.rooms.W1N1.find(FIND_CREEPS, { filter() {\n throw new Error('no'); } });",
      2,
      /no/,
    ],
    ['the API', "exports.go = () => {\n new RoomPosition(99, 0, 'W1N1'); };", 2, /RoomPosition/],
    ['the syntax', '\n\n\nlet let;', 4, /SyntaxError/],
    ['an unclosed bracket', 'if (true) {\n[', 2, /SyntaxError/],
    ['a require', "\nrequire('nothing');", 2, /Unknown module 'nothing'/],
    ['an async function', 'exports.go = async () => {\n await 0;\n null.x; };', 3, /TypeError/],
  ])('give their name and line for an error in %s', async (_name, source, line, message) => {
    const main =
      "exports.loop = () => { Game.creeps.a.move(RIGHT); return require('my (odd) role').go(); }";
    const { first } = await run({ main, 'my (odd) role': source });
    expect(first.errors).toEqual([
      { message: expect.stringMatching(message), module: 'my (odd) role', line },
    ]);
    expect(first.intents).toHaveLength(1);
  });

  it('may extend and redefine the prototypes', async () => {
    const main = `Creep.prototype.half = function () { return this.hits / 2; };
      Object.defineProperty(Creep.prototype, 'memory', { get: () => 'mine' });
      class Miner extends Creep {}
      const { a } = Game.creeps;
      console.log(a.half(), a.memory, new Miner(a.id).name, Object.create(a).pos, a instanceof RoomObject);`;
    expect((await run({ main })).lines).toEqual(['150 mine a [room W1N1 pos 3,1] true']);
  });
});

describe('Memory', () => {
  it('comes back as plain data, and is reported only when it changes', async () => {
    const script = `if (Game.time === 0) Object.assign(Memory, { spawn, gone: undefined });
      else console.log(Memory.spawn instanceof Spawn, 'gone' in Memory, Memory.spawn.pos.x, Game.getObjectById(Memory.spawn.id) === spawn);`;
    const { outputs, lines } = await run(script, { ticks: 2 });
    expect(lines).toEqual(['false false 1 true']);
    expect(outputs.map(({ memory }) => typeof memory)).toEqual(['string', 'object']);
  });

  it('is shared with creeps, spawns, rooms and flags', async () => {
    const script = `(room.createFlag(2, 2, 'F'), [a, spawn, room, Game.flags.F].forEach((each) => { each.memory.n = 1; }), _.omit(Memory, 'value'))`;
    const one = { n: 1 };
    expect(await evaluate(script)).toEqual({
      creeps: { a: one },
      spawns: { Spawn1: one },
      rooms: { W1N1: one },
      flags: { F: one },
    });
  });

  it('can be kept on the heap, set raw, and split into segments', async () => {
    const script = `if (Game.time === 0) { RawMemory.set('{"n":5}'); RawMemory.segments[3] = 'kept'; RawMemory.setActiveSegments([3]); return; }
      global.kept ??= Memory;
      delete global.Memory;
      RawMemory._parsed = global.Memory = kept;
      Memory.n++;
      console.log(RawMemory.segments[3]);`;
    const { outputs, lines } = await run(script, { ticks: 3 });
    expect(outputs.map(({ memory }) => JSON.parse(memory).n)).toEqual([5, 6, 7]);
    expect(lines).toEqual(['kept', 'kept']);
  });
});
