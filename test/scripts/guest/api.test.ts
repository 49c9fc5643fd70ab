import { describe, expect, it } from 'vitest';
import { API_NAMES } from '../../../src/scripts/api-names.ts';
import { room } from '../../world/room.ts';
import { evaluate, run } from '../scripted.ts';

describe('the API', () => {
  it.each([
    ["room.find(FIND_CREEPS, { filter: 'my' }).map((each) => each.name)", ['a', 'b']],
    ["room.find(FIND_CREEPS, { filter: { name: 'b', my: true } }).length", 1],
    ["room.find(FIND_CREEPS, { filter: { owner: { username: 'foe' } } })[0].name", 'f'],
    ['[room.find(FIND_MINERALS), room.find(FIND_EXIT), room.terminal]', [[], [], null]],
    [
      '[a.carry, b.carry, _.sum(b.carry), a.store.energy, b.store[RESOURCE_POWER]]',
      [{}, { energy: 50 }, 50, 0, 0],
    ],
    [
      '[room.getTerrain().get(4, 2), room.getTerrain().get(30, 30), Game.map.getTerrainAt(3, 2, room.name)]',
      [2, 1, 'wall'],
    ],
    ['room.lookAt(a).map(({ type }) => type)', ['creep', 'terrain']],
    ['room.lookForAtArea(LOOK_TERRAIN, 2, 3, 2, 4)', { 2: { 3: ['wall'], 4: ['swamp'] } }],
    [
      'room.lookForAtArea(LOOK_CREEPS, 0, 0, 4, 4, true).map(({ creep, y }) => creep.name + y)',
      ['a1', 'b3'],
    ],
    ['Room.serializePath(a.pos.findPathTo(7, 1))', '04013333'],
    ['a.pos.findPathTo(7, 1, { range: 2 }).length', 2],
    [
      'a.pos.findPathTo(6, 1, { costCallback: (name, costs) => costs.set(4, 1, 255) })[0]',
      { x: 4, y: 2, dx: 1, dy: 1, direction: 4 },
    ],
    ['b.pos.findClosestByPath(FIND_STRUCTURES).structureType', 'controller'],
    ['b.pos.findClosestByPath([new RoomPosition(30, 30, room.name)])', null],
    ['PathFinder.search(a.pos, { pos: a.pos, range: 3 }, { flee: true }).path.pop().x', 6],
    ['PathFinder.search(a.pos, new RoomPosition(30, 1, room.name)).incomplete', true],
    [
      '[Game.notify("x"), Game.cpu.generatePixel(), Game.gcl.level, Game.shard.name]',
      [0, 0, 1, 'hiveloop'],
    ],
    [
      '[REACTIONS.UH.OH, BOOSTS.move.XZHO2, CONTROLLER_STRUCTURES.lab[7], STRUCTURE_POWER_BANK]',
      ['UH2O', { fatigue: 4 }, 6, 'powerBank'],
    ],
  ])('gives %s', async (expression, value) => {
    expect(await evaluate(expression)).toEqual(value);
  });

  it('has every name that it offers for completion', async () => {
    const missing = `${JSON.stringify(API_NAMES)}.filter(({ holder, name }) =>
      !(name in ({ null: global, Game, PathFinder, Room: room, RoomObject: a, hive: require('hiveloop') }[holder] ?? global[holder].prototype)))`;
    expect(API_NAMES.length).toBeGreaterThan(100);
    expect(await evaluate(missing)).toEqual([]);
  });

  it('runs a colony in the oldest style', async () => {
    const main = `Game.spawns['Spawn1'].createCreep([WORK, CARRY, MOVE]);
      for (var name in Game.creeps) {
        var creep = Game.creeps[name], source = creep.room.find(FIND_SOURCES)[0];
        if (creep.carry.energy === creep.carryCapacity) creep.memory.full = true;
        if (!creep.memory.full) creep.harvest(source) === ERR_NOT_IN_RANGE && creep.moveTo(source);
        else if (creep.transfer(creep.room.controller, RESOURCE_ENERGY)) creep.moveTo(creep.room.controller);
      }`;
    const world = room('######### #S.....*# #!......# #########');
    const played = await run({ main }, { world, ticks: 100 });
    expect(played.errors).toEqual([]);
    expect(played.world.controller.progress).toBeGreaterThanOrEqual(50);
  });

  it('reuses a path for five ticks', async () => {
    const world = room('############ #a.........# ############');
    const { lines } = await run(
      'a.moveTo(10, 1); console.log(a.memory._move.time, a.memory._move.path, room.controller);',
      { world, ticks: 7 },
    );
    expect([lines[0], lines[5], lines[6]]).toEqual([
      '0 0201333333333 undefined',
      '0 07013333 undefined',
      '6 0801333 undefined',
    ]);
  });

  it('names what it lacks, once, and the other creeps still act', async () => {
    const script = `Game.market.getAllOrders();\na.claimController(room.controller);
      b.upgradeController(room.controller);`;
    const { errors, lines, outputs } = await run(script, { ticks: 2 });
    expect(errors).toEqual([
      { message: expect.stringContaining('Creep.claimController'), module: 'main', line: 2 },
    ]);
    expect(lines).toEqual([expect.stringContaining('Game.market.getAllOrders')]);
    expect(outputs[1].intents).toEqual([{ type: 'upgrade', by: 'me:b', target: 'controller@1,3' }]);
  });

  it('tells of the last tick: events, speech and the dead', async () => {
    const script = `if (Game.time === 0) return a.suicide(), b.say('eleven letters'), b.upgradeController(room.controller);
      const [{ creep, deathTime }] = room.find(FIND_TOMBSTONES);
      console.log(creep.name, deathTime, b.saying, room.getEventLog().map(({ event }) => event));`;
    const { first, lines } = await run(script, { ticks: 2 });
    expect(first.says).toEqual([{ creep: 'me:b', text: 'eleven let' }]);
    expect(lines).toEqual(['a 0 eleven let 2,9']);
  });

  it('keeps flags', async () => {
    const script = `if (Game.time === 0) room.createFlag(2, 2, 'F', COLOR_RED);
      if (Game.time === 1) Game.flags.F.setPosition(a);
      if (Game.time === 2) a.pos.lookFor(LOOK_FLAGS)[0].remove();`;
    const flag = { name: 'F', x: 2, y: 2, color: 1, secondaryColor: 1 };
    const { outputs } = await run(script, { ticks: 3 });
    expect(outputs.map(({ flags }) => flags)).toEqual([[flag], [{ ...flag, x: 3, y: 1 }], []]);
  });

  it('passes on sound shapes only, as plain data', async () => {
    const { first } =
      await run(`room.visual.line(a.pos, 1, 2, { color: 'red', width: 'wide', opacity: 7 })
        .circle(NaN, 1).text(5, a.pos, { font: 'bold 0.5 serif', color: 'url(x)' });
      b.moveTo(4, 3, { visualizePathStyle: { stroke: '#fa0' } });`);
    expect(structuredClone(first).visuals).toEqual([
      { type: 'line', from: [3, 1], to: [1, 2], style: { color: 'red', opacity: 1 } },
      { type: 'text', at: [3, 1], text: '5', style: { fontSize: 0.5 } },
      {
        type: 'poly',
        points: [
          [3, 3],
          [4, 3],
        ],
        style: expect.objectContaining({ stroke: '#fa0' }),
      },
    ]);
  });

  it.each([
    ["spawn.createCreep([HEAL, HEAL], 'a')", -6],
    ["spawn.spawnCreep([HEAL, HEAL], 'a')", -3],
    [
      "[spawn.spawnCreep([MOVE], 'c'), spawn.spawnCreep([MOVE], 'c'), Game.creeps.c.move(TOP)]",
      [0, -3, -4],
    ],
    ['[b.drop(RESOURCE_ENERGY, -1), b.drop(RESOURCE_OXYGEN), b.drop()]', [0, -6, -10]],
    ["[a.move('3'), a.move(8.5), a.harvest(null), a.attack(null)]", [0, -10, -7, -12]],
    ["[a.say('x'), a.cancelOrder('say'), a.cancelOrder('say')]", [0, 0, -5]],
  ])('returns for %s', async (expression, code) => {
    expect(await evaluate(expression)).toEqual(code);
  });
});
