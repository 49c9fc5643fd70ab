import { describe, expect, it } from 'vitest';
import { checkDeed } from '../../../src/world/intents/checks.ts';
import { checkGround, checkSite } from '../../../src/world/mechanics/building/sites.ts';
import { isActive } from '../../../src/world/state/active.ts';
import { makeCreep, makeSite, makeSource, makeStructure } from '../../../src/world/state/create.ts';
import { findThing, thingsAt } from '../../../src/world/state/lookup.ts';
import { spawnEnergy, storedEnergy } from '../../../src/world/state/stores.ts';
import { step } from '../../../src/world/step.ts';
import { bodyOf, play, room, rowOf } from '../room.ts';

const spawn = (by, body) => ({ type: 'spawn', by, name: 'n', body: bodyOf(body) });

describe('harvesting', () => {
  const harvest = { type: 'harvest', by: 'me:a', target: 'source@0,0' };

  it('fills a container under a miner with no carry part', () => {
    const things = [makeStructure({ type: 'container', x: 1, y: 0 })];
    const world = play(room('*a', { creeps: { a: 'WW' }, things }), 10, [harvest]);
    expect(storedEnergy(world)).toBe(40);
    expect(world.piles).toEqual([]);
  });

  it('refills a source to its own capacity 300 ticks after the first harvest', () => {
    const things = [makeSource({ x: 0, y: 0, capacity: 10 })];
    const dry = play(room('.a', { creeps: { a: 'WC' }, things }), 299, [harvest]);
    expect(dry.sources[0].energy).toBe(0);
    expect(step(dry, []).sources[0].energy).toBe(10);
  });

  it('is cancelled by a repair, but not by one that is refused', () => {
    const world = room('*a=...=', { creeps: { a: { body: 'WC', energy: 10 } } });
    const repair = (target) => ({ type: 'repair', by: 'me:a', target });
    expect(step(world, [harvest, repair('road@2,0')]).creeps[0].energy).toBe(10);
    expect(step(world, [harvest, repair('road@6,0')]).creeps[0].energy).toBe(12);
  });
});

describe('spawning', () => {
  it('drains the spawn, then equally near extensions from the top left', () => {
    const world = step(room('..E ES. ..E'), [spawn('spawn@1,1', 'WWWMT')]);
    expect(world.structures.map(({ id, energy }) => [id, energy])).toEqual([
      ['extension@2,0', 0],
      ['extension@0,1', 40],
      ['spawn@1,1', 1],
      ['extension@2,2', 50],
    ]);
  });

  it('waits for its only exit, and takes it on the tick that it is left', () => {
    const waiting = play(room('##### #Sa.# #####'), 10, [spawn('spawn@1,1', 'M')]);
    expect(rowOf(waiting, 1)).toBe('#na.#');
    expect(rowOf(step(waiting, [{ type: 'move', by: 'me:a', direction: 3 }]), 1)).toBe('##na#');
  });

  it('crushes a foe that shuts it in', () => {
    const besieged = room('#### #Sf# ####', { creeps: { f: { body: 'M', owner: 'foe' } } });
    const world = play(besieged, 3, [spawn('spawn@1,1', 'M')]);
    expect(rowOf(world, 1)).toBe('##n#');
    expect(world.creeps).toHaveLength(1);
  });

  it('counts only the extensions that the level allows, nearest to the controller first', () => {
    const world = room('SEEEEEE!', { level: 2 });
    expect(spawnEnergy(world, 'me')).toEqual({ available: 550, capacity: 550 });
    expect(isActive(world, findThing(world, 'extension@1,0'))).toBe(false);
  });

  it('keeps the fixed level in a room with no controller', () => {
    expect(spawnEnergy(room('SEE', { level: 1 }), 'me').capacity).toBe(300);
    expect(spawnEnergy(room('SEE', { level: 2 }), 'me').capacity).toBe(400);
  });
});

describe('the controller', () => {
  it('is nobody’s once it falls below level 1', () => {
    const world = play(room('!Sa', { level: 1 }), 20_000);
    expect(world.controller.level).toBe(0);
    expect(isActive(world, world.structures[0])).toBe(false);
  });
});

describe('withdrawing', () => {
  it.each([
    [false, 0],
    [true, 50],
  ])('from under a rampart whose isPublic is %s gives a foe %d', (isPublic, energy) => {
    const things = [
      makeStructure({ type: 'container', x: 1, y: 0, energy: 100 }),
      makeStructure({ type: 'rampart', x: 1, y: 0, isPublic }),
    ];
    const world = room('f.', { creeps: { f: { body: 'C', owner: 'foe' } }, things });
    const next = step(world, [{ type: 'withdraw', by: 'foe:f', target: 'container@1,0' }]);
    expect(next.creeps[0].energy).toBe(energy);
  });
});

describe('remains', () => {
  it('joins two tombstones on one tile', () => {
    const creeps = {
      a: { body: 'CM', energy: 30, diesAt: 1 },
      b: { body: 'CM', energy: 20, diesAt: 2 },
    };
    const world = play(room('#### #ab# ####', { creeps }), 2, [
      { type: 'move', by: 'me:b', direction: 7 },
    ]);
    expect(thingsAt(world, { x: 1, y: 1 })).toMatchObject([{ type: 'tombstone', energy: 50 }]);
  });
});

describe('checks', () => {
  const world = room(
    `
    #######
    #*.=T.#
    #..a...
    #######`,
    {
      creeps: { a: { body: 'WCM', energy: 5 } },
      things: [makeSite({ structureType: 'extension', x: 3, y: 2 })],
    },
  );

  it.each([
    ['extension', 2, 1, null],
    ['extension', 3, 1, null],
    ['rampart', 4, 1, null],
    ['road', 3, 1, 'tileTaken'],
    ['extension', 4, 1, 'tileTaken'],
    ['extension', 1, 1, 'tileTaken'],
    ['extension', 0, 1, 'onWall'],
    ['road', 6, 2, 'onEdge'],
    ['extension', 5, 2, 'nearExit'],
    ['road', 7, 2, 'outsideRoom'],
    ['road', 1.5, 2, 'outsideRoom'],
  ])('the ground for a %s at %d,%d gives %s', (type, x, y, refusal) => {
    expect(checkGround(world, type, { x, y })).toBe(refusal);
  });

  it('tells a level that is too low from a limit that is reached', () => {
    expect(checkSite(world, 'link', { x: 2, y: 1 }, 'me')).toBe('levelTooLow');
    expect(checkSite(world, 'tower', { x: 2, y: 1 }, 'me')).toBe('limitReached');
  });

  it('answers for a creep that has yet to walk there', () => {
    const [[creep], [source], [site]] = [world.creeps, world.sources, world.sites];
    expect(checkDeed(world, creep, 'harvest', source)).toBe('outOfRange');
    expect(checkDeed(world, creep, 'harvest', source, source)).toBeNull();
    expect(checkDeed(world, creep, 'build', site)).toBe('siteOccupied');
    expect(checkDeed(world, creep, 'build', site, site)).toBeNull();
  });

  it.each([-1, 0.5, Number.NaN])('refuses an amount of %d', (amount) => {
    const [creep] = world.creeps;
    const tower = findThing(world, 'tower@4,1');
    expect(checkDeed(world, creep, 'transfer', tower, creep, amount)).toBe('badAmount');
  });
});

describe('a new world', () => {
  it('fits structures to the level and the ground', () => {
    const things = [makeStructure({ type: 'road', x: 1, y: 0 })];
    expect(room('E~', { things, level: 8 }).structures).toMatchObject([
      { capacity: 200 },
      { hits: 25_000, hitsMax: 25_000 },
    ]);
  });

  it('names a thing that is outside the room or there twice', () => {
    const stray = makeCreep({ name: 'a', body: ['move'], x: 1, y: 0 });
    expect(() => room('.', { things: [stray] })).toThrow('me:a is outside the room');
    expect(() => room('a.', { things: [stray] })).toThrow('me:a twice');
  });

  it('shares with the next world all that a tick leaves alone', () => {
    const world = room('*a.b=S!', { creeps: { a: 'WC' } });
    const next = step(world, [{ type: 'harvest', by: 'me:a', target: 'source@0,0' }]);
    for (const field of ['terrain', 'controller', 'structures', 'sites', 'piles', 'dormant']) {
      expect(next[field], field).toBe(world[field]);
    }
    expect(next.creeps[1]).toBe(world.creeps[1]);
    expect(next.creeps[0].energy).toBe(2);
  });
});
