import { describe, expect, it } from 'vitest';
import { design, play } from '../../run/sketch.ts';

const site = { type: 'constructionSite', structureType: 'extension' };

describe('a harvester whose site is in range', () => {
  const room = `
    ###S####
    ###g####
    ........
    ......?.
    ........`;
  const giant = design('Giant', 'WWWWWCM', ['harvest', 'build']);

  it('builds from its seat', () => {
    const { trail, flows } = play(room, { designs: [giant], legend: { '?': site } }, 60);
    expect(trail('Giant 1')).toEqual(['3,1']);
    expect(flows('build').length).toBeGreaterThan(10);
  });

  it('leaves the seat to another that waits for it', () => {
    const designs = [giant, design('Other', 'WCM', ['harvest'])];
    const { flows } = play(
      room.replace('........', '..o.....'),
      { designs, legend: { '?': site } },
      60,
    );
    expect(flows('harvest', 'Other 1').length).toBeGreaterThan(0);
  });
});

describe('energy goes one way', () => {
  const noDepot = { goal: { type: 'upgrade', level: 8 } } as const;

  it('from the storage to a container that a card names, once the spawn is full', () => {
    const designs = [
      design('Hauler', 'CCMM', ['take', 'deliver', { action: 'deliver', kind: 'container' }]),
    ];
    const legend = { G: { energy: 5000 }, H: { energy: 200 } };
    const { energyIn, targets } = play('H.G.h....B', { designs, legend, level: noDepot }, 120);
    expect(energyIn('spawn@0,0')).toBe(300);
    expect(energyIn('container@9,0')).toBeGreaterThan(500);
    expect(targets('withdraw')).toEqual(['storage@2,0']);
  });

  it('and a creep waits with the rest of a load that it hands over', () => {
    const designs = [
      design('Hauler', 'CCCMMM', ['take', { action: 'deliver', kind: 'creep' }]),
      design('Upgrader', 'WWC', ['upgrade']),
    ];
    const { creep, moments, flows } = play(
      'Bh.......u.K',
      { designs, legend: { B: { energy: 2000 } } },
      150,
    );
    const refills = flows('withdraw').map(({ tick }) => creep('Hauler 1', tick - 1).energy);
    expect(refills.length).toBeGreaterThan(1);
    expect(new Set(refills)).toEqual(new Set([0]));
    expect(moments.at(-1).world.controller.progress).toBeGreaterThan(240);
  });

  it('never out of the goal’s store, only to be brought back', () => {
    const designs = [
      design('Wader', 'CM', ['take', { action: 'deliver', kind: 'creep' }]),
      design('Cart', 'CM', ['deliver']),
    ];
    const legend = { B: { energy: 300 } };
    const { targets, energyIn } = play('Bw........c.G .............', { designs, legend }, 300);
    expect(targets('withdraw')).toEqual(['container@0,0']);
    expect(energyIn('storage@12,0')).toBe(300);
  });

  it('and a load that was topped up does not go back where it began', () => {
    const designs = [design('Worker', 'WWCCM', ['take', 'harvest', 'deliver'])];
    const legend = { B: { energy: 30 } };
    const { flows } = play('SB.w..H .......', { designs, legend, level: noDepot }, 200);
    expect(flows('withdraw').map(({ energy }) => energy)).toEqual([30]);
    expect(flows('transfer')).toEqual([]);
  });
});
