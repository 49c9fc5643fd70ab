import { describe, expect, it } from 'vitest';
import type { Order } from '../../../src/orders/order.ts';
import { building, design, play } from '../../run/sketch.ts';

const level = { controllerLevel: 7, goal: { type: 'sandbox' } } as const;

describe('a tower', () => {
  const legend = { T: { energy: 1000 } };
  const foes = [design('Dummy', 'TTT', [])];

  it('does nothing without cards, and says so', () => {
    const { blows, why } = play('T.d', { foes, legend }, 5);
    expect(blows()).toEqual([]);
    expect(why('tower@0,0').doing).toBe('Idle: it has no cards');
  });

  it('takes the topmost card that can start, tick by tick', () => {
    const designs = [building('tower', ['attack', 'repair'])];
    const worn = { ...legend, '=': { hits: 100 } };
    const { blows, hitsOf, why } = play('T=.d....d', { designs, foes, legend: worn }, 10);
    expect(blows().map(({ target }) => target)).toEqual(['foe:Dummy 1', 'foe:Dummy 2']);
    expect(why('tower@0,0', 2)).toMatchObject({ current: 1, doing: 'Repairing the road' });
    expect(hitsOf('road@1,0')).toBeGreaterThanOrEqual(3750);
  });

  it('holds its fire until a foe is within the range of its condition', () => {
    const near: Order = {
      action: 'attack',
      choose: 'weakest',
      when: [{ test: 'foe', is: 'below', value: 6 }],
    };
    const { blows } = play(
      'T..d......d',
      { designs: [building('tower', [near])], foes, legend },
      10,
    );
    expect(blows().map(({ target }) => target)).toEqual(['foe:Dummy 1']);
  });

  it('heals', () => {
    const designs = [building('tower', ['heal']), design('Bait', 'TT', [])];
    const { creep } = play(
      'T.br',
      { designs, foes: [design('Raider', 'AA', ['attack'])], legend },
      30,
    );
    expect(creep('Bait 1').hits).toBeGreaterThan(100);
  });

  it('keeps half its energy from the walls', () => {
    const designs = [building('tower', ['repair'])];
    const { energyIn, why } = play(
      'TWWWWW',
      { designs, legend: { ...legend, W: { hits: 1 } } },
      100,
    );
    expect(energyIn('tower@0,0')).toBe(500);
    expect(why('tower@0,0').cards[0].reason).toBe('it keeps half its energy for a fight');
  });

  it('is fed by Deliver', () => {
    const designs = [design('Hauler', 'CM', ['take', 'deliver'])];
    expect(
      play('Bh.T', { designs, legend: { B: { energy: 200 } } }, 30).energyIn('tower@3,0'),
    ).toBe(200);
  });
});

describe('links', () => {
  const room = 'SL....L....L.H';
  const sendings = (orders: (Order | 'send')[]) => {
    const designs = [building('link', orders)];
    const { moments } = play(room, { designs, legend: { L: { energy: 200 } }, level }, 100);
    return moments.flatMap(({ world }) =>
      world.happenings.flatMap((each) =>
        each.type === 'sent' ? [`${each.from.x}>${each.at.x}`] : [],
      ),
    );
  };
  const to = (x: number): Order => ({ action: 'send', pin: { type: 'link', x, y: 0 } });

  it('send to the one nearest the spawn, to a pin, or to the emptiest, and never back', () => {
    expect(sendings(['send'])).toEqual(['1>11', '6>11']);
    expect(sendings([to(1)])).toEqual(['6>1', '11>1']);
    expect(sendings([{ action: 'send', choose: 'emptiest' }])).toEqual(['1>6']);
    expect(sendings([to(6), to(11)])).toEqual(['1>6']);
  });

  it('are filled at one end and emptied at the other by cards that name them', () => {
    const designs = [
      building('link', ['send']),
      design('Miner', 'WWWWWCM', ['harvest', { action: 'deliver', kind: 'link' }]),
      design('Porter', 'CM', [{ action: 'take', kind: 'link' }, 'deliver']),
    ];
    const { targets, energyIn } = play('SmL....p..L.G.H ...............', { designs, level }, 100);
    expect(targets('transfer', 'Miner 1')).toEqual(['link@2,0']);
    expect(targets('withdraw')).toEqual(['link@10,0']);
    expect(energyIn('storage@12,0')).toBeGreaterThan(600);
  });
});

describe('Repair on walls and ramparts', () => {
  const designs = [design('Mason', 'WWCCMM', ['take', 'repair', 'upgrade'])];
  const legend = { B: { energy: 2000 }, W: { hits: 1 }, R: { hits: 1 } };

  it('saves every new rampart, stops at the level’s mark, and leaves energy for the rest', () => {
    const { hitsOf, world } = play(
      'BmRRRW.K',
      { designs, legend, level: { controllerLevel: 2 } },
      260,
    );
    expect(hitsOf('constructedWall@5,0')).toBeGreaterThanOrEqual(7500);
    for (const x of [2, 3, 4]) expect(hitsOf(`rampart@${x},0`)).toBeGreaterThan(7000);
    for (const { type, hits } of world.structures)
      if (type !== 'container') expect(hits).toBeLessThan(10_500);
    expect(world.controller.progress).toBeGreaterThan(0);
  });

  it('leaves the foe’s walls alone', () => {
    const theirs = { ...legend, W: { hits: 1, owner: 'foe' } };
    expect(play('BmW.K', { designs, legend: theirs }, 20).flows('repair')).toEqual([]);
  });
});
