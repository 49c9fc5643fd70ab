import { describe, expect, it } from 'vitest';
import { design, play } from '../../run/sketch.ts';

const hauler = design('Hauler', 'CCMM', ['take', 'deliver']);
const toCreep = { action: 'deliver', kind: 'creep' } as const;

describe('Deliver', () => {
  it('fills the spawn and extensions, then towers, then the storage', () => {
    const room = `
      SBh.......
      ###G#T#X#H`;
    const legend = {
      B: { energy: 2000 },
      T: { energy: 950 },
      H: { energy: 250 },
      X: { energy: 0 },
    };
    const extra = [{ type: 'extension', x: 1, y: 1, energy: 50 } as const];
    expect(play(room, { designs: [hauler], legend, extra }, 60).targets('transfer')).toEqual([
      'extension@7,1',
      'spawn@9,1',
      'tower@5,1',
      'storage@3,1',
    ]);
  });

  it('does not set out for a spawn that will have filled itself', () => {
    const legend = { h: { energy: 100 }, H: { energy: 295 } };
    const { trail } = play('G...h..........H', { designs: [hauler], legend }, 4);
    expect(trail('Hauler 1')).toEqual(['4,0', '3,0', '2,0', '1,0']);
  });

  it('does not send two to one extension', () => {
    const legend = { h: { energy: 100 } };
    const { targets } = play('X....hh....X', { designs: [hauler], legend }, 6);
    expect(targets('transfer', 'Hauler 1')).toEqual(['extension@0,0']);
    expect(targets('transfer', 'Hauler 2')).toEqual(['extension@11,0']);
  });

  it('never puts energy back where it took it', () => {
    const { flows, why } = play('SB.h', { designs: [hauler], legend: { B: { energy: 500 } } }, 60);
    expect(flows('transfer')).toEqual([]);
    expect(why('Hauler 1').cards[1].reason).toBe('its load came from the container');
  });

  it.each(['any', 'container'] as const)('does not shuttle between containers (%s)', (kind) => {
    const designs = [
      design('Hauler', 'CCMM', [
        { action: 'take', kind },
        { action: 'deliver', kind },
      ]),
    ];
    const legend = { B: { energy: 500 } };
    const { energyIn, flows } = play('S...B.hh...B', { designs, legend }, 300);
    expect(energyIn('container@11,0')).toBe(1000);
    expect(flows('withdraw')).toHaveLength(5);
  });

  it('carries between containers towards the one that the level names', () => {
    const level = { goal: { type: 'deliver', amount: 300, to: { x: 1, y: 0 } } } as const;
    const legend = { b: { type: 'container', energy: 500 } };
    expect(play('SB..h..b', { designs: [hauler], legend, level }, 100).last.outcome).toBe('won');
  });

  it('draws on the storage for the spawn, and only then', () => {
    const legend = { G: { energy: 1000 } };
    expect(play('G.h..H', { designs: [hauler], legend }, 50).flows('withdraw')).toEqual([]);
    expect(play('G.h..X', { designs: [hauler], legend }, 50).energyIn('extension@5,0')).toBe(50);
  });

  it('gets back to its mine after filling up for a need that has gone', () => {
    const room = `
      Sm.......hhG
      #####X######`;
    const designs = [design('Miner', 'WWM', ['harvest']), hauler];
    const extra = [{ type: 'container', x: 1, y: 0 } as const];
    const legend = { G: { energy: 1000 }, m: { ticksToLive: 1000 } };
    const { flows } = play(room, { designs, legend, extra }, 400);
    for (const name of ['Hauler 1', 'Hauler 2']) {
      expect(flows('withdraw', name).some(({ target }) => target === 'container@1,0')).toBe(true);
    }
  });

  it('hands energy along a relay, and never back', () => {
    const designs = [
      design('Worker', 'WWCMM', ['harvest', toCreep]),
      design('Runner', 'CM', [toCreep, { action: 'goto', pin: { type: 'tile', x: 3, y: 0 } }]),
      design('Last', 'CM', ['deliver', { action: 'goto', pin: { type: 'tile', x: 8, y: 0 } }]),
    ];
    const { targets, energyIn } = play('Sw.r....l....G', { designs }, 200);
    expect(targets('transfer', 'Worker 1')).toEqual(['me:Runner 1']);
    expect(targets('transfer', 'Runner 1')).toEqual(['me:Last 1']);
    expect(energyIn('storage@13,0')).toBeGreaterThanOrEqual(500);
  });

  it('does not pass a load back and forth between two designs', () => {
    const designs = [design('Ann', 'CM', [toCreep]), design('Bob', 'CM', [toCreep])];
    const { flows } = play('a..b', { designs, legend: { a: { energy: 50 } } }, 50);
    expect(flows('transfer')).toHaveLength(1);
  });
});

describe('Drop', () => {
  it.each([
    [['harvest', 'goto', 'drop']],
    [['harvest', 'drop', 'goto']],
    [['goto', 'drop', 'harvest']],
    [['harvest', { action: 'drop', kind: 'flag' }]],
    [['harvest', { action: 'drop', choose: 'nearFlag', flag: 'A' }]],
    [['harvest', { action: 'drop', pin: { type: 'tile', x: 6, y: 0 } }]],
    [['pickup', 'harvest', 'goto', 'drop']],
  ])('carries load after load to the flag with %j', (orders) => {
    const { flows, targets } = play(
      'Sw....F.',
      { designs: [design('Worker', 'WCMM', orders)] },
      110,
    );
    expect(targets('drop')).toEqual(['energy@6,0']);
    expect(flows('drop')).toHaveLength(3);
  });

  it('drops on the spot when it has no place', () => {
    const { flows } = play(
      'Sw..F',
      { designs: [design('Worker', 'WCM', ['harvest', 'drop'])] },
      60,
    );
    expect(flows('drop').map(({ target }) => target)).toEqual(['energy@1,0', 'energy@1,0']);
  });

  it('feeds a hauler that waits on the very tile', () => {
    const designs = [
      design('Worker', 'WCMM', ['harvest', 'goto', 'drop']),
      design('Hauler', 'CM', ['pickup', 'deliver', 'goto']),
    ];
    expect(play('Sw...F.h...G', { designs }, 200).energyIn('storage@11,0')).toBeGreaterThan(200);
  });
});
