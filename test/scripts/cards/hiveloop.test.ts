import { describe, expect, it } from 'vitest';
import { makeStructure } from '../../../src/world/state/create.ts';
import { room, rowOf } from '../../world/room.ts';
import { run } from '../scripted.ts';

const play = (body, options) => run(`const hive = require('hiveloop'); ${body}`, options);
const named = ({ creeps }, name) => creeps.find((each) => each.name === name);
const line = (creeps = { a: 'WWWWWCMMMMM' }) => room('######## #*a...!# ########', { creeps });
/** The lines of the log, without repeats in a row. */
const changes = (lines) => lines.filter((each, at) => each !== lines[at - 1]);

describe("require('hiveloop')", () => {
  it('keeps a card until it is finished, and says which takes the turn', async () => {
    const { lines, world } = await play(
      `console.log(hive.harvest(a) ? 'harvest' : hive.upgrade(a) ? 'upgrade' : 'none');`,
      { world: line(), ticks: 17 },
    );
    expect(changes(lines)).toEqual(['none', 'harvest', 'upgrade', 'harvest']);
    expect(world.controller.progress).toBe(50);
  });

  it('loses no time in the tick in which it reads the cards', async () => {
    const { world } = await play('hive.harvest(a);', { world: line() });
    expect(named(world, 'a').energy).toBe(10);
  });

  it('lets `when` gate the start only, and interrupt a lower card', async () => {
    const { world } = await play('hive.upgrade(a, { when: Game.time === 3 }) || hive.harvest(a);', {
      world: line(),
      ticks: 10,
    });
    expect(world.controller.progress).toBe(30);
  });

  it('starts and ends a card with the `if` around it', async () => {
    const { world } = await play(
      'if (Game.time >= 3 && Game.time < 6 && hive.upgrade(a)) return; hive.harvest(a);',
      { world: line(), ticks: 10 },
    );
    expect(world.controller.progress).toBe(10);
  });

  it('follows a target that changes', async () => {
    const { world } = await play(
      'hive.goTo(a, { target: new RoomPosition(Game.time < 2 ? 5 : 2, 1, room.name) });',
      { world: line(), ticks: 4 },
    );
    expect(rowOf(world, 1)).toBe('##a...##');
  });

  it('takes a game object for a target, and goes by flags that the script made', async () => {
    const world = room('######### #*.a..b*# #.......# #########', { creeps: { a: 'WCM' } });
    const played = await play(
      `room.createFlag(1, 2, 'F');
      hive.harvest(a, { from: room.find(FIND_SOURCES)[1] });
      hive.goTo(b, { near: 'F' });`,
      { world, ticks: 9 },
    );
    expect(played.errors).toEqual([]);
    expect(played.world.sources.map(({ energy, capacity }) => energy < capacity)).toEqual([
      false,
      true,
    ]);
    expect(named(played.world, 'b')).toMatchObject({ x: 1, y: 2 });
  });

  it('lets creeps pass in a corridor', async () => {
    const { world } = await play(
      'hive.goTo(a, { target: { x: 6, y: 1 } }); hive.goTo(b, { target: { x: 1, y: 1 } });',
      { world: room('######## #a....b# ########'), ticks: 7 },
    );
    expect(rowOf(world, 1)).toBe('#b....a#');
  });

  it('walks round creeps that the script drives itself, and never moves them', async () => {
    const world = room('####### #a.b..# #..c..# #..d..# #.....# #######');
    const played = await play('hive.goTo(a, { target: { x: 5, y: 1 } });', { world, ticks: 10 });
    expect(named(played.world, 'a')).toMatchObject({ x: 5, y: 1 });
    const movers = played.outputs.flatMap(({ intents }) => intents.map(({ by }) => by));
    expect(new Set(movers)).toEqual(new Set([named(world, 'a').id]));
  });

  it('keeps clear of the tile that such a creep steps onto', async () => {
    const world = room('##### #a..# #...# #.b.# #####');
    const played = await play('hive.goTo(a, { target: { x: 3, y: 3 } }); b.move(TOP);', { world });
    expect(named(played.world, 'b')).toMatchObject({ x: 2, y: 2 });
  });

  it("puts the script's own move before a card's", async () => {
    const { world } = await play('hive.harvest(a); if (Game.time > 0) a.move(RIGHT);', {
      world: room('####### #*..a.# #######', { creeps: { a: 'WCM' } }),
      ticks: 3,
    });
    expect(rowOf(world, 1)).toBe('##...a#');
  });

  it('shares a target out', async () => {
    const laden = { body: 'CM', energy: 50 };
    const things = [1, 7].map((x) => makeStructure({ type: 'extension', x, y: 1, energy: 0 }));
    const world = room('######### #..ab...# #.......# #########', {
      creeps: { a: laden, b: laden },
      things,
    });
    const played = await play('hive.deliver(a); hive.deliver(b);', { world, ticks: 4 });
    expect(played.world.structures.map(({ energy }) => energy)).toEqual([50, 50]);
  });

  it('spawns from a list, past names that are taken and designs that must wait', async () => {
    const { lines, errors } = await play(
      `if (Game.time === 0) spawn.spawnCreep([MOVE], 'Scout 1');
      hive.spawn([
        { name: 'Late', body: [MOVE], when: false },
        { name: 'Scout', count: 2, body: [MOVE] },
      ]);
      if (Game.time === 19) for (const each of Object.values(Game.creeps)) console.log(each.name, hive.designOf(each));`,
      { world: room('##### #...# #.S.# #...# #####'), ticks: 20 },
    );
    expect(errors).toEqual([]);
    expect(lines).toEqual(['Scout 1 null', 'Scout 2 Scout', 'Scout 3 Scout']);
  });

  it('gives a tower one card a tick', async () => {
    const creeps = { f: { body: 'TTTTTTTTM', owner: 'foe' } };
    const { lines, first } = await play(
      `const [tower] = Object.values(Game.structures);
      console.log(hive.attack(tower, { within: 2 }), hive.attack(tower), hive.attack(tower));`,
      { world: room('####### #T...f# #######', { creeps }) },
    );
    expect(lines).toEqual(['false true false']);
    expect(first.intents.map(({ type }) => type)).toEqual(['attack']);
  });

  it("gives way to the player's own module of that name", async () => {
    const modules = { main: "console.log(require('hiveloop'));", hiveloop: 'module.exports = 7;' };
    expect((await run(modules)).lines).toEqual(['7']);
  });

  it.each([
    ['harvest(Game.creeps.nobody)', 'harvest: its first argument must be a creep'],
    ['harvest(room.find(FIND_HOSTILE_CREEPS)[0])', 'that creep is not yours'],
    ['attack(spawn)', 'it is for a creep or a tower, and was given a spawn'],
    ['deliver(a, spawn)', 'must be options, such as { to: … }'],
    [
      "deliver(a, { from: 'spawn' })",
      "'from' is not one of to, choose, near, within, cargo or when",
    ],
    ["deliver(a, { to: 'box' })", "to is 'box', but must be 'any', 'spawn',"],
    ['deliver(a, { to: room.storage })', 'to is missing'],
    ['deliver(a, { to: b })', 'to is {"type":"creep","x":3,"y":3}, but must be'],
    ["take(a, { choose: 'weakest' })", "must be 'nearest', 'fullest' or 'emptiest'"],
    ["take(a, { choose: 'fullest', near: 'A' })", 'give only one of'],
    ['take(a, { cargo: 50 })', 'cargo is 50, but must be a share in per cent'],
    ['flee(a, { within: -1 })', 'within is -1, but must be a whole number'],
    ['build(a, { when: () => true })', 'when is a function'],
    ['spawn({})', 'it takes a list of designs'],
    ["spawn([{ name: 'A', body: ['legs'] }])", `A's body is ["legs"], but must be a list`],
    ["spawn([{ name: 'A', body: [] }, { name: 'A', body: [] }])", "two designs are named 'A'"],
    ['designOf(spawn)', 'its argument must be a creep'],
    ['drop(a); for (;;) hive.drop(a)', 'a creep can have 64 cards in a tick'],
  ])('names the fault in %s', async (call, words) => {
    const { errors } = await play(`hive.${call};`);
    expect(errors).toEqual([{ message: expect.stringContaining(words), module: 'main', line: 1 }]);
  });
});
