import { expect, it } from 'vitest';
import { campaignLevel } from '../../../src/engine/engine.ts';
import { linesBetween } from '../../../src/explain/log.ts';
import { createSimulation } from '../../../src/run/simulation.ts';
import { inEnglish } from '../../../src/words/translator.ts';
import { scriptedAdvance } from '../../../src/workers/scripts/advance.ts';
import { run } from '../scripted.ts';

const mistakesOf = async (script, ticks = 8) =>
  (await run(script, { ticks })).outputs.at(-1).mistakes;

it.each([
  ['b.transfer(spawn)', 'transfer', 'badResource'],
  ["b.transfer(spawn, 'energy', -1)", 'transfer', 'badAmount'],
  ['a.harvest(spawn)', 'harvest', 'wrongTarget'],
  ['a.moveTo()', 'moveTo', 'noPlace'],
  ["a.move('up')", 'move', 'badDirections'],
  ['spawn.spawnCreep([MOVE])', 'spawnCreep', 'badName'],
  ["spawn.spawnCreep('move', 'c')", 'spawnCreep', 'emptyBody'],
  ["spawn.spawnCreep([MOVE], 'c', 5)", 'spawnCreep', 'badArgument'],
  ['a.moveByPath()', 'moveByPath', 'badArgument'],
  ['room.createConstructionSite(2, 2)', 'createConstructionSite', 'badArgument'],
  ["room.createFlag(2, 2, 'f', 99)", 'createFlag', 'badArgument'],
])('finds the line of %s', async (call, method, reason) => {
  expect(await mistakesOf(`\n\n${call};`)).toEqual([{ method, reason, module: 'main', line: 3 }]);
});

it('names the module of the call, once for all its creeps', async () => {
  const main = "module.exports.loop = () => Object.values(Game.creeps).forEach(require('role'));";
  const role = 'module.exports = (creep) => {\n  creep.drop();\n};';
  expect(await mistakesOf({ main, role })).toMatchObject([{ module: 'role', line: 2 }]);
});

it.each([
  ['a slip that passes', 'if (Game.time < 3) b.transfer(spawn);'],
  ['a target that is far away', 'b.harvest(room.find(FIND_SOURCES)[0]);'],
  ['a call that the next makes good', "b.drop(); b.drop('energy', 1);"],
])('lets %s be', async (_, script) => {
  expect(await mistakesOf(script)).toBeUndefined();
});

it('changes no return code, throws nothing, and costs the script no CPU', async () => {
  const script = `const used = () => { const from = Game.cpu.getUsed(); b.drop(); return Game.cpu.getUsed() - from; };
    const all = Array.from({ length: 30 }, used);
    console.log(b.drop(), Math.abs(all[5] - all[25]) < all[25] / 20);`;
  const { lines, errors } = await run(script);
  expect([lines, errors]).toEqual([['-10 true'], []]);
});

it('tells of it once in the log, and in the loss', async () => {
  const level = campaignLevel('first-script');
  const [main] = level.starter.script.modules;
  const code = main.code.replace(/\/\/ The creep is full.*/, 'creep.transfer(spawn);');
  const plan = { ...level.starter, script: { modules: [{ ...main, code }] } };
  const simulation = createSimulation(level, plan, 0);
  const advance = await scriptedAdvance(simulation);
  const lines = [];
  for (let moment = simulation.first; !moment.isOver; ) {
    const before = moment;
    moment = advance(before);
    lines.push(...linesBetween(simulation, before, moment));
  }
  const told =
    'In main, line 14, transfer keeps failing: it needs a resource, such as RESOURCE_ENERGY.';
  expect(lines.map(({ kind, text }) => [kind, inEnglish(text)])).toEqual([
    ['error', told],
    ['lost', expect.stringContaining(told)],
  ]);
});
