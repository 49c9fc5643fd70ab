import { describe, expect, it } from 'vitest';
import { rangeBetween } from '../../../src/world/state/tile.ts';
import { design, play } from '../../run/sketch.ts';

const full = { w: { energy: 50 } };
const site = { type: 'constructionSite', structureType: 'road' };

describe('a list of cards', () => {
  it('makes a working colony of Harvest, Deliver, Upgrade', () => {
    const room = `
      S.......K
      .........
      ....H....`;
    const designs = [design('Worker', 'WCM', ['harvest', 'deliver', 'upgrade'], 3)];
    const { world } = play(room, { designs, level: { controllerLevel: 1 } }, 400);
    expect(world.creeps).toHaveLength(3);
    expect(world.controller.level).toBe(2);
  });

  it('keeps a card until it is finished', () => {
    const designs = [design('Worker', 'WCMM', ['harvest', 'upgrade'])];
    const { flows } = play('Sw.......K', { designs }, 82);
    expect(flows('harvest')).toHaveLength(25);
    expect(flows('upgrade')).toHaveLength(50);
  });

  it('lets a card with a condition interrupt a lower one', () => {
    const when = [{ test: 'tick', is: 'atLeast', value: 10 }] as const;
    const designs = [design('Worker', 'WCMM', [{ action: 'deliver', when }, 'upgrade'])];
    const { flows } = play('Kw...G', { designs, legend: full }, 30);
    expect(flows('transfer')).toMatchObject([{ energy: 40 }]);
  });

  it('lets a condition gate only the start', () => {
    const when = [{ test: 'cargo', is: 'atLeast', value: 100 }] as const;
    const designs = [design('Worker', 'WCMM', [{ action: 'upgrade', when }])];
    expect(play('Kw', { designs, legend: full }, 60).creep('Worker 1').energy).toBe(0);
  });

  it('fills up before a higher card whose condition held all along', () => {
    const when = [{ test: 'stored', is: 'below', value: 1000 }] as const;
    const designs = [design('Worker', 'WCMM', [{ action: 'deliver', when }, 'harvest'])];
    const { flows } = play('Sw...G', { designs }, 70);
    expect(flows('transfer').map(({ energy }) => energy)).toEqual([50, 50]);
  });

  it('tops up a part load only when there is no way to spend it', () => {
    const options = {
      designs: [design('Worker', 'WCMM', ['harvest', 'deliver'])],
      legend: { w: { energy: 20 } },
    };
    expect(play('S.w.G', options, 3).flows('transfer')).toHaveLength(1);
    expect(play('S.w.H', options, 3).creep('Worker 1').energy).toBe(24);
  });
});

describe('Upgrade and Build', () => {
  const upgrader = design('Worker', 'WCM', ['upgrade']);

  it('works from range 3', () => {
    const { creep, world } = play('w.......K .........', { designs: [upgrader], legend: full }, 30);
    expect(rangeBetween(creep('Worker 1'), world.controller)).toBe(3);
  });

  it.each(['S', 'H'])('leaves the tiles by %s to others', (glyph) => {
    const room = `
      ......
      ${glyph}w..K.
      ......`;
    const { creep, flows } = play(room, { designs: [upgrader], legend: full }, 10);
    expect(creep('Worker 1').x).toBe(2);
    expect(flows('upgrade')).toHaveLength(10);
  });

  it('does not settle in a corridor', () => {
    const room = `
      #####...
      w......K
      #####...`;
    expect(play(room, { designs: [upgrader], legend: full }, 30).creep('Worker 1').x).toBe(5);
  });

  it('finishes one site before the next, and sends only as many as it needs', () => {
    const legend = { ...full, '?': { ...site, progress: 260 } };
    const options = { designs: [design('Worker', 'WCMM', ['build'])], legend };
    const { targets, world } = play('?.....ww.......?', options, 30);
    expect(targets('build', 'Worker 2')).toEqual(['constructionSite@15,0']);
    expect(world.sites).toEqual([]);
  });

  it.each(['road', 'extension'] as const)('moves an idle creep off a %s site', (structureType) => {
    const designs = [design('Worker', 'WCM', ['build']), design('Idler', 'M', [])];
    const extra = [{ type: 'constructionSite', structureType, x: 1, y: 1 } as const];
    const { creep, flows } = play('.... .i.w ....', { designs, extra, legend: full }, 6);
    expect(creep('Idler 1')).not.toMatchObject({ x: 1, y: 1 });
    expect(flows('build').length).toBeGreaterThan(3);
  });
});

describe('Repair', () => {
  const designs = [design('Worker', 'WCM', ['repair'])];

  it('leaves a scratch alone', () => {
    const { why } = play('w.=', { designs, legend: { ...full, '=': { hits: 4500 } } }, 5);
    expect(why('Worker 1').cards[0].reason).toBe('no building has lost a quarter of its hits');
  });

  it('mends a worn building until it is whole', () => {
    const { world, creep } = play('w.=', { designs, legend: { ...full, '=': { hits: 3000 } } }, 40);
    expect(world.structures[0].hits).toBe(5000);
    expect(creep('Worker 1').energy).toBe(30);
  });
});

describe('Go to', () => {
  it('gathers creeps on and round the flag, where they stay', () => {
    const room = `
      i......
      i....F.
      i......`;
    const { world, moments } = play(room, { designs: [design('Idler', 'M', ['goto'])] }, 50);
    expect(world.creeps.map((creep) => rangeBetween(creep, world.flags[0])).sort()).toEqual([
      0, 1, 1,
    ]);
    expect(world.creeps).toEqual(moments[10].world.creeps);
  });

  it('ends with its condition', () => {
    const when = [{ test: 'tick', is: 'below', value: 20 }] as const;
    const designs = [design('Worker', 'WCMM', [{ action: 'goto', when }, 'harvest'])];
    const { creep, flows } = play('S.w..F', { designs }, 30);
    expect(creep('Worker 1', 20).x).toBe(5);
    expect(flows('harvest')[0].tick).toBe(25);
  });
});
