// The values here were observed in the engine that the rules cases come from.
import { expect, it } from 'vitest';
import { makeStructure } from '../../../src/world/state/create.ts';
import { room } from '../../world/room.ts';
import { evaluate, run } from '../scripted.ts';

const FOE = 'room.find(FIND_HOSTILE_CREEPS)[0]';
const THEIRS = 'room.find(FIND_HOSTILE_SPAWNS)[0]';

function contested() {
  const theirs = makeStructure({ type: 'spawn', x: 7, y: 1, owner: 'foe', name: 'Theirs' });
  return room('######### #S.a....# #.......# #!......# #########', { things: [theirs], level: 8 });
}

it.each([
  ['a.signController(null)', -7],
  ['a.signController(b)', -7],
  ['a.signController(spawn)', -9],
  [`${FOE}.signController(room.controller)`, -9],
  ['room.controller.destroy()', -4],
  [`${FOE}.claimController(room.controller)`, -1],
  [
    '[a.notifyWhenAttacked(), a.notifyWhenAttacked(false), spawn.notifyWhenAttacked(1)]',
    [-10, 0, -10],
  ],
  ["spawn.spawnCreep([MOVE], 'constructor')", -3],
  ["(spawn.spawnCreep([MOVE], 'c', { memory: 0 }), Memory.creeps.c)", {}],
  ["a.pos.findInRange([{ pos: { x: 4, y: 1, roomName: 'W1N1' } }, { x: 4, y: 1 }], 1).length", 1],
  ['a.pos.findClosestByPath(Game.spawns, { filter: { my: true } }).name', 'Spawn1'],
])('gives %s', async (expression, value) => {
  expect(await evaluate(expression)).toEqual(value);
});

it.each([
  ['room.controller.destroy()', 0],
  [`String(${THEIRS}) === '[spawn #' + ${THEIRS}.id + ']'`, true],
  ["room.createConstructionSite(4, 2, 'spawn', 'Theirs')", -10],
  [
    "[room.createConstructionSite(4, 2, 'spawn'), room.createConstructionSite(5, 2, 'spawn', 'Spawn2')]",
    [0, -10],
  ],
  [
    "[room.createConstructionSite(4, 2, 'spawn'), room.createConstructionSite(5, 2, 'spawn', 'Spawn3')]",
    [0, 0],
  ],
])("beside a foe's spawn, gives %s", async (expression, value) => {
  expect(await evaluate(expression, { world: contested() })).toEqual(value);
});

it("keeps no memory for a foe's creep or spawn", async () => {
  await expect(evaluate(`${FOE}.memory = {}`)).rejects.toThrow("Another player's creep");
  await expect(evaluate(`${THEIRS}.memory = {}`, { world: contested() })).rejects.toThrow(
    "Another player's spawn",
  );
});

it('shows a sign from the next tick on', async () => {
  const script = `console.log(a.signController(room.controller, Game.time ? '' : 'Mine'), a.signController(spawn), room.controller.sign?.text);`;
  const { lines } = await run(script, { world: room('##### #Sa!# #####'), ticks: 3 });
  expect(lines).toEqual(['0 -7 undefined', '0 -7 Mine', '0 -7 undefined']);
});

it('names the claim part once a colony could pay for it', async () => {
  const world = room('###### #S.!.# #EEEE# #EE..# ######');
  const script = "console.log(spawn.spawnCreep([CLAIM], 'c'));";
  expect(await run(script)).toMatchObject({ lines: ['-6'], errors: [] });
  expect((await run(script, { world })).first).toMatchObject({
    lines: ['-10'],
    intents: [],
    errors: [{ message: expect.stringContaining('The CLAIM part is not supported'), line: 1 }],
  });
});
