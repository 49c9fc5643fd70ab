import { describe, expect, it } from 'vitest';
import { decide } from '../../../src/orders/decide.ts';
import { hashWorld } from '../../../src/world/state/hash.ts';
import { step } from '../../../src/world/step.ts';
import { design, momentsOf, play, runOf } from '../../run/sketch.ts';

const hauler = design('Hauler', 'CM', ['take', 'deliver']);
const idler = design('Idler', 'M', []);
const runner = design('Runner', 'M', ['goto']);
const stock = { B: { energy: 2000 } };

function longestGap(ticks: number[], end: number): number {
  return Math.max(...[...ticks, end].map((tick, index) => tick - (ticks[index - 1] ?? 0)));
}

describe('traffic', () => {
  it('makes moves that all succeed, in whatever order they are issued', () => {
    const room = `
      SBhh###...
      .hhh.i...G
      .hhh###...`;
    const run = runOf(room, { designs: [hauler, idler], legend: stock });
    for (const { world, aiState } of momentsOf(run, 60)) {
      const { intents, board } = decide(run, world, aiState);
      const moves = intents.filter(({ type }) => type === 'move');
      const after = step(world, moves);
      expect(hashWorld(step(world, moves.toReversed()))).toBe(hashWorld(after));
      expect(after.creeps.map(({ x, y }) => y * 10 + x)).toEqual(
        board.agents.map(({ next, tile }) => next ?? tile),
      );
    }
  });

  it('never stops deliveries both ways through a corridor with an idle creep in it', () => {
    const { flows } = play('SBh.h.i.h.h..G', { designs: [hauler, idler], legend: stock }, 200);
    for (const number of [1, 2, 3, 4]) {
      const ticks = flows('transfer', `Hauler ${number}`).map(({ tick }) => tick);
      expect(longestGap(ticks, 200)).toBeLessThan(32);
    }
  });

  it('takes an idle creep out of a corridor where it can', () => {
    const room = `
      ..#####..
      ....i....
      ..#####..`;
    const { trail } = play(room, { designs: [idler] }, 30);
    expect(trail('Idler 1')).toEqual(['4,1', '3,1', '2,1', '1,0']);
  });

  it('does not trade places over one work tile', () => {
    const { trail, flows } = play('S.mm', { designs: [design('Miner', 'WM', ['harvest'])] }, 100);
    expect(trail('Miner 1')).toEqual(['2,0', '1,0']);
    expect(trail('Miner 2').length).toBeLessThanOrEqual(2);
    expect(flows('harvest')).toHaveLength(99);
  });

  it('takes turns at one work tile', () => {
    const designs = [design('Worker', 'WCMM', ['harvest', 'deliver'])];
    const { flows } = play('S.www...G', { designs }, 300);
    expect(flows('harvest').length).toBeGreaterThan(270);
    for (const number of [1, 2, 3])
      expect(flows('transfer', `Worker ${number}`).length).toBeGreaterThan(2);
  });

  it.each(['Hi.', 'Hiiii.', 'Hu.K'])('lets a newborn out of %s', (room) => {
    const designs = [idler, design('Upgrader', 'WCM', ['upgrade']), design('Newborn', 'M', [], 1)];
    const { creep } = play(room, { designs, legend: { u: { energy: 50 } } }, 3);
    expect(creep('Newborn 1')).toMatchObject({ x: 1, y: 0 });
  });

  it('does not let a newborn out into a closed pocket', () => {
    const room = `
      ##.###
      ##H...
      ####.S`;
    const { flows } = play(room, { designs: [design('Miner', 'WM', ['harvest'], 1)] }, 15);
    expect(flows('harvest')).not.toEqual([]);
  });

  it('swaps with a worker that fills a corridor, who then goes back to work', () => {
    const room = `
      ###S###
      r..m..F`;
    const designs = [runner, design('Miner', 'WM', ['harvest'])];
    const { creep, flows } = play(room, { designs }, 20);
    expect(creep('Runner 1', 6).x).toBe(6);
    expect(flows('harvest').length).toBeGreaterThanOrEqual(19);
  });

  it('walks round a worker where there is room', () => {
    const room = `
      ...S...
      r..m..F
      .......`;
    const { trail, creep } = play(
      room,
      { designs: [runner, design('Miner', 'WM', ['harvest'])] },
      6,
    );
    expect(trail('Miner 1')).toHaveLength(1);
    expect(creep('Runner 1').x).toBe(6);
  });

  it('gets to a seat that lies behind a worker', () => {
    const room = `
      #S##
      #m.#
      m###`;
    const { flows } = play(room, { designs: [design('Miner', 'WM', ['harvest'])] }, 10);
    expect(flows('harvest', 'Miner 2').length).toBeGreaterThan(6);
  });

  it.each([
    ['straight', '############# #rs........F# #...........# #############'],
    ['diagonal', 'r....... .s...... ........ ........ ........ ........ ......F. ........'],
  ])('overtakes a slow creep on a %s course', (_, room) => {
    const { creep, world } = play(
      room,
      { designs: [runner, design('Snail', 'TTTTTM', ['goto'])] },
      12,
    );
    expect(creep('Runner 1').x).toBeGreaterThanOrEqual(world.flags[0].x - 1);
    expect(creep('Snail 1').x).toBeLessThan(creep('Runner 1').x);
  });

  it('goes the long way round a creep without legs', () => {
    const room = `
      r.p.F
      .###.
      .....`;
    const { creep } = play(room, { designs: [runner, design('Post', 'T', [])] }, 6);
    expect(creep('Runner 1')).toMatchObject({ x: 4, y: 0 });
  });

  it('walks in straight lines', () => {
    const room = `
      ........
      r.......
      ........
      .......F`;
    expect(
      play(room, { designs: [runner] }, 7)
        .trail('Runner 1')
        .join(' '),
    ).toBe('0,1 1,1 2,1 3,1 4,1 5,1 6,2 7,3');
  });

  it('crosses a swamp empty, and keeps to the road loaded', () => {
    const room = `
      SBh~~~.G
      ##=###=#
      ###===##`;
    const { trail } = play(room, { designs: [hauler], legend: stock }, 12);
    expect(trail('Hauler 1').slice(0, 10).join(' ')).toBe(
      '2,0 2,1 3,2 4,2 5,2 6,1 5,0 4,0 3,0 2,0',
    );
  });
});
