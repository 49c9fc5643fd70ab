import { describe, expect, it } from 'vitest';
import { run } from '../scripted.ts';

describe('an error', () => {
  it.each([
    ['a.moveto(1, 1);', 'TypeError: a.moveto is not a function. Did you mean moveTo?'],
    [
      'if (a.tranfser(spawn)) {}',
      'TypeError: a.tranfser is not a function. Did you mean transfer?',
    ],
    ["\n'é😀' + a.pos.fly();", 'TypeError: a.pos.fly is not a function.'],
    ['room.harvest();', 'TypeError: room.harvest is not a function.'],
    ['[1].map(5);', 'TypeError: not a function'],
    [
      "Game.creeps['Zed'].say('hi');",
      "TypeError: cannot read property 'say' of Game.creeps['Zed'], which is undefined.",
    ],
    [
      'module.export.loop = 1;',
      "TypeError: cannot set property 'loop' of module.export, which is undefined.",
    ],
    ['null.x;', "TypeError: cannot read property 'x' of null"],
    [
      'room.find(FIND_SOURCE);',
      "ReferenceError: 'FIND_SOURCE' is not defined. Did you mean FIND_SOURCES?",
    ],
    ['game.time;', "ReferenceError: 'game' is not defined. Did you mean Game?"],
    ['word;', "ReferenceError: 'word' is not defined."],
    [
      'setTimeout(() => {}, 5);',
      "ReferenceError: 'setTimeout' is not defined. A script has no timers: count ticks with Game.time.",
    ],
    ["throw 'up';", 'Uncaught up'],
    ['throw { code: 1 };', 'Uncaught {"code":1}'],
  ])('in %s says what is wrong', async (script, message) => {
    expect((await run(script)).errors.map((error) => error.message)).toEqual([message]);
  });

  it.each([
    ["import role from './role';", 1, /cannot use import or export/],
    ['\nexport function loop() {}', 2, /cannot use import or export/],
    ['exports.loop = () => {\n  if (true) {\n};', 3, /closing bracket missing/],
    ['exports.loop = () => {\n}};', 2, /one too many/],
    ['/* open\n', 1, /comment/],
    ['\uFEFF// one\r\n// two\r\nlet let;\r\n', 3, /SyntaxError/],
  ])('in the syntax of %j is named in each tick', async (main, line, message) => {
    const error = { message: expect.stringMatching(message), module: 'main', line };
    expect((await run({ main }, { ticks: 2 })).errors).toEqual([error, error]);
  });

  it('in the syntax of a large module does not use up the CPU', async () => {
    const main = `${'Memory.count = [1, 2, 3].length;\n'.repeat(10_000)}let let;`;
    const { errors } = await run({ main }, { ticks: 100 });
    expect(new Set(errors.map(({ line }) => line))).toEqual(new Set([10_001]));
    expect(errors).toHaveLength(100);
  });
});

describe('a main with no loop', () => {
  it.each([
    'function loop() { Game.creeps.a.move(RIGHT); }',
    'module.exports = () => Game.creeps.a.move(RIGHT);',
    'module.exports.Loop = () => {};',
  ])('is told so once in %s', async (main) => {
    const { errors } = await run({ main }, { ticks: 2 });
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining('exports no loop'),
    ]);
  });

  it.each([
    '',
    'function loop() { Game.creeps.a.move(RIGHT); } loop();',
    'Memory.time = Game.time;',
  ])('is left alone in %j', async (main) => {
    expect((await run({ main }, { ticks: 2 })).errors).toEqual([]);
  });
});

describe('an order that fails', () => {
  it.each([
    ['b.transfer(spawn)', 'me:b', 'transfer', null, 'badResource'],
    ['a.harvest(room.find(FIND_SOURCES)[0])', 'me:a', 'harvest', 'source@7,1', 'outOfRange'],
    ['a.harvest(null)', 'me:a', 'harvest', null, 'wrongTarget'],
    [
      'a.upgradeController(room.controller)',
      'me:a',
      'upgradeController',
      'controller@1,3',
      'noEnergy',
    ],
    ['a.moveTo({ x: 1, y: 2 })', 'me:a', 'move', null, 'noPlace'],
    ["spawn.spawnCreep([MOVE], 'a')", 'spawn@1,1', 'spawnCreep', null, 'nameTaken'],
    ['spawn.spawnCreep([MOVE])', 'spawn@1,1', 'spawnCreep', null, 'badName'],
    ["spawn.spawnCreep(['wrok'], 'c')", 'spawn@1,1', 'spawnCreep', null, 'emptyBody'],
  ])('is kept with its reason: %s', async (script, by, method, target, reason) => {
    expect((await run(script)).first.refused).toEqual([{ by, method, target, reason }]);
  });

  it('is forgotten when another call of its method succeeds', async () => {
    const { first } = await run("a.move(0); a.move(RIGHT); a.move(9); b.say('hi');");
    expect(first).toMatchObject({ refused: [], intents: [{ type: 'move', direction: 3 }] });
  });
});

it.each([
  ['[1, [2]], [a, b]', '1,2 [creep a],[creep b]'],
  ['[{ n: 1 }], { a, room }', '[{"n":1}] {"a":"[creep a]","room":"[room W1N1]"}'],
  ['b.store, new Map([[1, new Set([2])]])', '{"energy":50} [[1,[2]]]'],
  ['new Error(String({})), null', 'Error: [object Object] null'],
])('logs %s', async (values, line) => {
  expect((await run(`console.log(${values});`)).lines).toEqual([line]);
});
