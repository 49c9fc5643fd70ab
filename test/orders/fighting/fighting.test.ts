import { describe, expect, it } from 'vitest';
import type { Order } from '../../../src/orders/order.ts';
import { rangeBetween } from '../../../src/world/state/tile.ts';
import { design, play } from '../../run/sketch.ts';

const within = (range: number) => [{ test: 'foe', is: 'below', value: range + 1 }] as const;
const ifNear = (action: Order['action'], range: number): Order => ({ action, when: within(range) });
const field = (width: number, height: number, ...marks: [string, number, number][]) =>
  Array.from({ length: height }, (_, y) =>
    Array.from(
      { length: width },
      (_, x) => marks.find((at) => at[1] === x && at[2] === y)?.[0] ?? '.',
    ).join(''),
  ).join(' ');
const dummy = design('Dummy', 'TTT', []);
const brute = design('Brute', 'TTTTAM', ['attack']);
const biter = design('Biter', 'AM', ['attack']);

describe('Attack', () => {
  it('chases each foe in turn, the nearest first, and then rests', () => {
    const designs = [design('Guard', 'AAMM', ['attack'])];
    const { world, blows, why } = play('d...g.......d', { designs, foes: [dummy] }, 40);
    expect([...new Set(blows().map(({ target }) => target))]).toEqual([
      'foe:Dummy 1',
      'foe:Dummy 2',
    ]);
    expect(world.creeps.map(({ name }) => name)).toEqual(['Guard 1']);
    expect(why('Guard 1').cards[0].reason).toBe('there is no foe');
  });

  it('interrupts lower work', () => {
    const designs = [design('Miner', 'WAAM', ['attack', 'harvest'])];
    const raids = [{ tick: 10, design: 'Dummy', count: 1, from: [{ x: 4, y: 0 }] }];
    const { flows, blows } = play('Sm....', { designs, foes: [dummy], level: { raids } }, 60);
    expect(blows()[0].tick).toBeLessThan(20);
    expect(flows('harvest').at(-1).tick).toBe(60);
  });

  it('surrounds a foe with no trading of places', () => {
    const designs = [design('Guard', 'AM', ['attack'])];
    const foes = [design('Dummy', 'T'.repeat(50), [])];
    const { blows, trail } = play('....... ggg..d. .......', { designs, foes }, 40);
    expect(blows().filter(({ tick }) => tick === 12)).toHaveLength(3);
    for (const serial of [1, 2, 3]) expect(trail(`Guard ${serial}`).length).toBeLessThan(8);
  });

  it('holds a post: it goes out for a near foe, leaves a far one, and comes back', () => {
    const designs = [design('Guard', 'AAMM', [ifNear('attack', 3), 'goto'])];
    const { world, creep } = play('g.F..d.......d', { designs, foes: [dummy] }, 40);
    expect(world.creeps.map(({ name }) => name)).toEqual(['Guard 1', 'Dummy 2']);
    expect(creep('Guard 1').x).toBe(2);
  });

  it('stays on its rampart for a foe that comes to it', () => {
    const designs = [design('Guard', 'AAMM', [ifNear('attack', 6), 'goto'])];
    const extra = [
      { type: 'rampart', x: 1, y: 0 },
      { type: 'flag', name: 'A', x: 1, y: 0 },
    ] as const;
    const { trail, creep, world, why } = play(
      '.g.....b',
      { designs, foes: [brute], extra: [...extra] },
      80,
    );
    expect(trail('Guard 1')).toEqual(['1,0']);
    expect(why('Guard 1', 2).doing).toBe('Waiting for Brute 1');
    expect(creep('Guard 1').hits).toBe(400);
    expect(world.creeps).toHaveLength(1);
  });

  it('steps onto a rampart to fight from it', () => {
    const designs = [design('Guard', 'AM', ['attack'])];
    const foes = [design('Dummy', 'T'.repeat(20), [])];
    const { creep } = play('....R. g...d. ......', { designs, foes }, 15);
    expect(creep('Guard 1')).toMatchObject({ x: 4, y: 0 });
  });

  it('never breaks its own side’s walls', () => {
    const designs = [design('Guard', 'AM', ['attack'])];
    const { blows, why } = play('g.W.d', { designs, foes: [dummy] }, 10);
    expect(blows()).toEqual([]);
    expect(why('Guard 1').cards[0].reason).toBe(
      'there is no way to Dummy 1, and the wall nearby is your own',
    );
  });
});

describe('Shoot', () => {
  it('fires from three tiles, over a wall too', () => {
    const designs = [design('Archer', 'RRMM', ['shoot'])];
    const { trail, world } = play('a....W.d', { designs, foes: [dummy] }, 30);
    expect(trail('Archer 1').at(-1)).toBe('4,0');
    expect(world.creeps).toHaveLength(1);
  });

  it.each<[Order['action'][]]>([[['flee', 'shoot']], [['shoot', 'flee']]])(
    'kites two slower foes round a closed room with %j',
    (orders) => {
      const designs = [design('Archer', 'RM', orders)];
      const foes = [design('Brute', 'TTTTAAAAMMMM', ['attack'])];
      const { blows, world } = play(
        field(13, 11, ['a', 3, 5], ['b', 12, 5], ['b', 12, 2]),
        { designs, foes },
        300,
      );
      expect(blows().filter(({ owner }) => owner === 'me')).toEqual([]);
      expect(world.creeps.map(({ name }) => name)).toEqual(['Archer 1']);
    },
  );
});

describe('Heal', () => {
  it('mends another creep, from afar on the way, until it is whole', () => {
    const designs = [design('Guard', 'TTTAM', ['attack']), design('Healer', 'HM', ['heal'])];
    const { creep, why, moments } = play('h.......gb', { designs, foes: [biter] }, 40);
    const heals = moments.flatMap(({ world }) =>
      world.happenings.filter(({ type }) => type === 'healed'),
    );
    expect(new Set(heals.map((each) => 'hits' in each && each.hits))).toEqual(new Set([4, 12]));
    expect(creep('Guard 1').hits).toBe(500);
    expect(why('Healer 1').cards[0].reason).toBe('no creep is hurt');
  });

  it('mends the healer itself while it shoots', () => {
    const designs = [design('Paladin', 'TTRHM', ['shoot', 'heal'])];
    const foes = [design('Sniper', 'TTR', ['shoot'])];
    const { creep, blows } = play('p..s', { designs, foes }, 40);
    expect(blows('me:Paladin 1')).toHaveLength(30);
    expect(creep('Paladin 1').hits).toBe(500);
  });
});

describe('Flee', () => {
  const sentry = design('Sentry', 'A', ['attack']);

  it('runs clear by a margin, and does not walk back into danger', () => {
    const designs = [design('Worker', 'WCMM', ['flee', 'harvest'])];
    const { trail, why } = play(
      's.Sw............ ................',
      { designs, foes: [sentry] },
      60,
    );
    expect(trail('Worker 1')).toHaveLength(6);
    expect(why('Worker 1').cards.map(({ reason }) => reason)).toEqual([
      'no armed foe is near',
      'the way to the source leads too near an armed foe',
    ]);
  });

  it('does not trade places with another that flees to the same tile', () => {
    const designs = [design('Mouse', 'CCCM', ['flee'])];
    const { trail } = play('mmm.s', { designs, foes: [sentry] }, 25);
    expect([1, 2, 3].map((number) => trail(`Mouse ${number}`))).toEqual([
      ['0,0'],
      ['1,0'],
      ['2,0'],
    ]);
  });

  it('takes no notice of a foe that is unarmed or walled off', () => {
    const designs = [design('Worker', 'WM', ['flee', 'harvest'])];
    const { trail } = play('dSw.Ws', { designs, foes: [sentry, dummy] }, 20);
    expect(trail('Worker 1')).toEqual(['2,0']);
  });

  it('makes for a rampart', () => {
    const designs = [design('Worker', 'CM', ['flee'])];
    const { creep } = play(
      field(12, 5, ['b', 0, 2], ['w', 4, 2], ['R', 6, 0]),
      { designs, foes: [biter] },
      30,
    );
    expect(creep('Worker 1')).toMatchObject({ x: 6, y: 0, hits: 200 });
  });

  it('with a condition on health ends a fight, for good', () => {
    const whenHurt: Order = { action: 'flee', when: [{ test: 'health', is: 'below', value: 70 }] };
    const designs = [design('Guard', 'TTTAMMMM', [whenHurt, 'attack'])];
    const foes = [design('Sentry', `${'T'.repeat(20)}A`, ['attack'])];
    const { creep, trail } = play('s.g......... ............', { designs, foes }, 60);
    expect(creep('Guard 1').hits).toBeGreaterThan(400);
    expect(rangeBetween(creep('Guard 1'), creep('Sentry 1'))).toBe(8);
    expect(trail('Guard 1')).toHaveLength(9);
  });
});

describe('Dismantle', () => {
  it('breaks through the foe’s weakest wall, then takes the spawn and not the other walls', () => {
    const designs = [design('Sapper', 'WWWWMMMM', ['dismantle'])];
    const wall = { type: 'constructedWall', owner: 'foe' };
    const legend = { W: wall, V: { ...wall, hits: 1000 }, H: { owner: 'foe' } };
    const { world } = play('s.W.H ..W.. ..V..', { designs, legend }, 60);
    expect(world.structures.map(({ id }) => id)).toEqual([
      'constructedWall@2,0',
      'constructedWall@2,1',
    ]);
  });
});

describe('a creep at work', () => {
  it('walks round the foe’s ramparts and creeps', () => {
    const designs = [design('Walker', 'M', ['goto'])];
    const room = 'w..d..F ...R... ...d... .......';
    const { trail } = play(room, { designs, foes: [dummy], legend: { R: { owner: 'foe' } } }, 20);
    expect(trail('Walker 1')).toContain('3,3');
    expect(trail('Walker 1').at(-1)).toBe('6,0');
  });

  it.each(['take', 'pickup'] as const)('loots tombstones and ruins with %s', (action) => {
    const designs = [
      design('Guard', 'AAAAAAMMMMMM', ['attack']),
      design('Looter', 'CCCCMMMM', [action, 'deliver']),
    ];
    const foes = [design('Dummy', 'CC', [])];
    const legend = { X: { owner: 'foe', energy: 50 }, d: { energy: 100 } };
    const { targets } = play('Gl..gd.X ........', { designs, foes, legend }, 60);
    expect(targets('withdraw')).toEqual(['tombstone@5,0', 'ruin@7,0']);
  });
});
