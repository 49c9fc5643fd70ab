import { describe, expect, it } from 'vitest';
import { makeSite, makeStructure } from '../../../src/world/state/create.ts';
import { ticksPerTile } from '../../../src/world/stats/body.ts';
import { step } from '../../../src/world/step.ts';
import { bodyOf, play, room, rowOf } from '../room.ts';

const right = (name, owner = 'me') => ({ type: 'move', by: `${owner}:${name}`, direction: 3 });
const left = (name) => ({ type: 'move', by: `me:${name}`, direction: 7 });

function corridor(row, options) {
  const rock = '#'.repeat(row.length);
  return room(`${rock} ${row} ${rock}`, options);
}

describe('moving', () => {
  it('lets two creeps swap', () => {
    expect(rowOf(step(corridor('#ab#'), [right('a'), left('b')]), 1)).toBe('#ba#');
  });

  it('moves a queue as one, whoever asks first', () => {
    const world = step(corridor('#abc.#'), [right('a'), right('b'), right('c')]);
    expect(rowOf(world, 1)).toBe('#.abc#');
  });

  it('holds a whole queue behind a creep that stays', () => {
    expect(rowOf(step(corridor('#abc.#'), [right('a'), right('b')]), 1)).toBe('#abc.#');
  });

  it('gives a contested tile to the nimbler creep, and an exact tie to the first', () => {
    const unequal = corridor('#a.b#', { creeps: { a: 'WWM', b: 'WM' } });
    expect(rowOf(step(unequal, [right('a'), left('b')]), 1)).toBe('#ab.#');
    expect(rowOf(step(corridor('#a.b#'), [right('a'), left('b')]), 1)).toBe('#.ab#');
    expect(rowOf(step(corridor('#a.b#'), [left('b'), right('a')]), 1)).toBe('#ab.#');
  });

  it('keeps a creep inside a room with no walls', () => {
    const world = room('.a b.');
    expect(step(world, [right('a'), left('b')]).creeps).toBe(world.creeps);
  });

  it.each(['=', '.', '~'])('walks on %s at the pace that ticksPerTile gives', (footing) => {
    for (const [body, energy] of [
      ['WCM', 0],
      ['WCM', 50],
      ['WWWCMM', 50],
    ]) {
      const pace = ticksPerTile(bodyOf(body), footing, energy > 0);
      const world = corridor(`#a${footing.repeat(5)}#`, { creeps: { a: { body, energy } } });
      expect(play(world, 3 * pace, [right('a')]).creeps[0].x).toBe(4);
      expect(play(world, 3 * pace + 1, [right('a')]).creeps[0].x).toBe(5);
    }
  });

  it('has no pace without a move part', () => {
    expect(ticksPerTile(['work'], '=', false)).toBe(Number.POSITIVE_INFINITY);
  });

  it('lets a creep pull one with no legs, and tire for both', () => {
    const world = step(corridor('#ab.#', { creeps: { a: 'WWW' } }), [
      { type: 'follow', by: 'me:a', target: 'me:b' },
      { type: 'pull', by: 'me:b', target: 'me:a' },
      right('b'),
    ]);
    expect(rowOf(world, 1)).toBe('#.ab#');
    expect(world.creeps.map((creep) => creep.fatigue)).toEqual([0, 4]);
  });

  it('lets a foe through a rampart on the tick that it is made public', () => {
    const rampart = makeStructure({ type: 'rampart', x: 2, y: 1 });
    const world = corridor('#f.#', {
      creeps: { f: { body: 'M', owner: 'foe' } },
      things: [rampart],
    });
    const open = { type: 'setPublic', by: rampart.id, isPublic: true };
    expect(rowOf(step(world, [right('f', 'foe')]), 1)).toBe('#f.#');
    expect(rowOf(step(world, [open, right('f', 'foe')]), 1)).toBe('#.f#');
    expect(rowOf(step(world, [right('f', 'foe'), open]), 1)).toBe('#.f#');
  });

  it('turns a finished road into footing', () => {
    const site = makeSite({ structureType: 'road', x: 2, y: 1, progress: 1495 });
    const world = corridor('#a~#', { creeps: { a: { body: 'WCM', energy: 50 } }, things: [site] });
    expect(rowOf(step(world, [{ type: 'build', by: 'me:a', target: site.id }]), 1)).toBe('#a=#');
  });

  it('wears a road before it decays, so a step can bring on the decay', () => {
    const road = makeStructure({ type: 'road', x: 2, y: 1, decaysAt: 2 });
    const world = step(corridor('#a.#', { things: [road] }), [right('a')]);
    expect(world.structures[0]).toMatchObject({ hits: 4900, decaysAt: 1000 });
  });
});
