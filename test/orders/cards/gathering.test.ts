import { describe, expect, it } from 'vitest';
import { timeUse } from '../../../src/run/moment.ts';
import { design, play } from '../../run/sketch.ts';

const worker = design('Worker', 'WCMM', ['harvest', 'deliver']);
const miner = design('Miner', 'WWM', ['harvest']);
const hauler = design('Hauler', 'CCMM', ['pickup', 'take', 'deliver']);

describe('Harvest', () => {
  it('loses no tick between filling, walking and delivering', () => {
    const { flows } = play('Sw......G', { designs: [worker] }, 120);
    // 25 ticks of harvest, with a step in the last; 5 more steps; and the same on the way back.
    expect(flows('transfer').map(({ tick }) => tick)).toEqual([31, 67, 103]);
  });

  it('takes the source that is nearest in time, not in tiles', () => {
    const room = 'S~~~w.....S';
    expect(play(room, { designs: [worker] }, 20).targets('harvest')).toEqual(['source@10,0']);
    const nimble = design('Worker', 'WCMMMMM', ['harvest']);
    expect(play(room, { designs: [nimble] }, 20).targets('harvest')).toEqual(['source@0,0']);
  });

  it('goes to another source when the seats are taken', () => {
    const { targets } = play('S.ww......S', { designs: [worker] }, 20);
    expect(targets('harvest', 'Worker 1')).toEqual(['source@0,0']);
    expect(targets('harvest', 'Worker 2')).toEqual(['source@10,0']);
  });

  it('goes to another source when its own is empty', () => {
    const legend = { s: { type: 'source', energy: 10 } };
    const { targets } = play('sw....S', { designs: [worker], legend }, 30);
    expect(targets('harvest')).toEqual(['source@0,0', 'source@6,0']);
  });

  it('waits by the only source until it refills', () => {
    const legend = { S: { capacity: 50 } };
    const { creep, why, flows } = play('S.....w.G', { designs: [worker], legend }, 320);
    expect(creep('Worker 1', 200).x).toBe(2);
    expect(why('Worker 1', 200).doing).toBe('Waiting by the source');
    expect(flows('harvest').at(-1).tick).toBe(320);
  });

  it('leaves a creep that waits for a refill its tile', () => {
    const legend = { S: { energy: 0 } };
    const { flows } = play('Sw.............w', { designs: [worker], legend }, 310);
    expect(flows('harvest')[0]).toMatchObject({ by: 'me:Worker 1', tick: 301 });
  });

  it('gives the seat to a creep that is there over one that is far off', () => {
    const far = play('w.........w.S', { designs: [worker] }, 5);
    expect(far.flows('harvest', 'Worker 2')[0].tick).toBe(2);
  });

  it('spills without a carry part, into a container by the source if there is one', () => {
    const room = `
      B....
      S...m
      .....`;
    const { creep, energyIn } = play(room, { designs: [miner] }, 60);
    expect(creep('Miner 1')).toMatchObject({ x: 0, y: 0 });
    expect(energyIn('container@0,0')).toBeGreaterThan(200);
  });

  it('moves a miner onto the container once that is free', () => {
    const extra = [{ type: 'container', x: 1, y: 0 } as const];
    const legend = { n: { type: 'creep', design: 'Miner', body: miner.body, ticksToLive: 20 } };
    const { creep } = play('Sn. .m.', { designs: [miner], legend, extra }, 50);
    expect(creep('Miner 2')).toMatchObject({ x: 1, y: 0 });
  });

  it('sends a second miner elsewhere when the first gets all that a source gives', () => {
    const room = `
      ..m.......
      S.m......S`;
    const { targets } = play(room, { designs: [design('Miner', 'WWWWWMMM', ['harvest'])] }, 40);
    expect(targets('harvest', 'Miner 2')).toEqual(['source@9,1']);
  });

  it('works without legs when it is born beside the source', () => {
    const room = `
      .....
      ..H..
      .....
      S....`;
    const { flows } = play(room, { designs: [design('Miner', 'WW', ['harvest'], 1)] }, 20);
    expect(flows('harvest').length).toBeGreaterThan(10);
  });
});

describe('Pick up and Take', () => {
  it('stays by a miner until it is full', () => {
    const { flows } = play('Sm..h...G', { designs: [miner, hauler] }, 200);
    expect(flows('transfer').length).toBeGreaterThan(4);
    expect(flows('transfer').every(({ energy }) => energy === 100)).toBe(true);
  });

  it('does not send two after one small pile', () => {
    const { trail, why } = play(
      '*......hh',
      { designs: [hauler], legend: { '*': { energy: 60 } } },
      5,
    );
    expect(trail('Hauler 2')).toEqual(['8,0']);
    expect(why('Hauler 2').cards[0].reason).toBe('other creeps are seeing to the pile');
  });

  it('leaves a pile that will have rotted', () => {
    const { trail } = play('*.......h', { designs: [hauler], legend: { '*': { energy: 5 } } }, 5);
    expect(trail('Hauler 1')).toEqual(['8,0']);
  });

  it('collects what a dead creep leaves', () => {
    const legend = { w: { energy: 40, ticksToLive: 1 } };
    const designs = [design('Worker', 'WCM', []), hauler];
    expect(play('w..h.G', { designs, legend }, 20).energyIn('storage@5,0')).toBe(40);
  });

  it('leaves the trickle of one mine for the stock of another', () => {
    const extra = [{ type: 'container', x: 1, y: 0 } as const];
    const options = { designs: [miner, hauler], extra, legend: { B: { energy: 1000 } } };
    expect(play('Sm..h.....BS', options, 8).targets('withdraw')).toEqual(['container@10,0']);
  });

  it('chooses the fullest, a pinned one, or one near a flag', () => {
    const legend = { B: { energy: 100 }, b: { type: 'container', energy: 900 } };
    const first = (order) =>
      play(
        'B..h.....b.......BF',
        { designs: [design('Hauler', 'CM', [order])], legend },
        20,
      ).targets('withdraw');
    expect(first('take')).toEqual(['container@0,0']);
    expect(first({ action: 'take', choose: 'fullest' })).toEqual(['container@9,0']);
    expect(first({ action: 'take', choose: 'nearFlag', flag: 'A' })).toEqual(['container@17,0']);
    expect(first({ action: 'take', pin: { type: 'container', x: 9, y: 0 } })).toEqual([
      'container@9,0',
    ]);
  });

  it('never idles while there is energy to haul', () => {
    const { last } = play('SB..h...G', { designs: [hauler], legend: { B: { energy: 2000 } } }, 150);
    expect(timeUse(last, 'Hauler').idle).toBe(0);
  });
});
