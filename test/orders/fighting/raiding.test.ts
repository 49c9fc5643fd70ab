import { describe, expect, it } from 'vitest';
import { design, play } from '../../run/sketch.ts';

const raider = design('Raider', 'AAAAMMMM', ['attack']);
const foes = [raider];
const victims = (blows: { target: string }[]) => [...new Set(blows.map(({ target }) => target))];

describe('raiders', () => {
  it('walk a maze when there is a way round, however weak its walls', () => {
    const room = `
      r.W...W.H
      ..W.W.W..
      ..W.W.W..
      ....W....`;
    const { blows } = play(room, { foes, legend: { W: { hits: 1 } } }, 30);
    expect(victims(blows())).toEqual(['spawn@8,0']);
  });

  it('agree on the cheapest way through when there is none', () => {
    const room = `
      r.V.V.W.H
      r.W.W.W..
      ..W.W.R..`;
    const legend = { V: { type: 'constructedWall', hits: 600 }, R: { hits: 1500 } };
    const { blows } = play(room, { foes, legend }, 60);
    expect(victims(blows())).toEqual([
      'constructedWall@2,0',
      'constructedWall@4,0',
      'rampart@6,2',
      'spawn@8,0',
    ]);
  });

  it('go for creeps before buildings', () => {
    const designs = [design('Bait', 'TT', [])];
    expect(victims(play('H.r.....b', { foes, designs }, 30).blows())).toEqual([
      'me:Bait 1',
      'spawn@0,0',
    ]);
  });

  it('cut down a creep that blocks the only way to their target', () => {
    const designs = [design('Bait', 'TT', [])];
    const sackers = [design('Raider', 'AAMM', [{ action: 'attack', kind: 'spawn' }])];
    const { blows } = play('r...b..H', { foes: sackers, designs }, 30);
    expect(victims(blows())).toEqual(['me:Bait 1', 'spawn@7,0']);
  });

  it('are not kept out by sites, and pass their own ramparts', () => {
    const legend = {
      '?': { type: 'constructionSite', structureType: 'constructedWall' },
      R: { owner: 'foe' },
    };
    expect(victims(play('r.R.?.H', { foes, legend }, 15).blows())).toEqual(['spawn@6,0']);
  });

  it('come from a spawn of their own, and can say why they act', () => {
    const brood = [design('Raider', 'AM', ['attack'], 2)];
    const { world, why } = play('H........G', { foes: brood, legend: { H: { owner: 'foe' } } }, 40);
    expect(world.creeps.map(({ id }) => id)).toEqual(['foe:Raider 1', 'foe:Raider 2']);
    expect(why('Raider 1').doing).toBe('Attacking the storage');
  });
});
