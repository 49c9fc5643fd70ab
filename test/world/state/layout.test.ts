import { describe, expect, it } from 'vitest';
import { makeSite, makeStructure } from '../../../src/world/state/create.ts';
import { haveSameLayout, layoutOf, structureAt } from '../../../src/world/state/layout.ts';
import { play, room } from '../room.ts';

const ROOM = '..... .S=E. .....';
const rampart = (fields) => makeStructure({ type: 'rampart', x: 2, y: 1, ...fields });

describe('a layout', () => {
  it('finds the structures of a later world, as they then stand', () => {
    const world = room('..... .S=a. .....', { things: [rampart()] });
    const spawn = { type: 'spawn', by: 'spawn@1,1', name: 'b', body: ['move'] };
    const later = play(world, 1, [spawn, { type: 'move', by: 'me:a', direction: 7 }]);
    const layout = layoutOf(world);
    expect(haveSameLayout(world, later)).toBe(true);
    expect(layout.spawns(later.structures)).toMatchObject([{ energy: 251 }]);
    expect(structureAt(layout, later.structures, 'road', { x: 2, y: 1 }).decaysAt).toBe(999);
    expect(structureAt(layout, later.structures, 'rampart', { x: 2, y: 1 }).id).toBe('rampart@2,1');
    expect(structureAt(layout, later.structures, 'road', { x: 1, y: 1 })).toBeUndefined();
  });

  it.each([
    ['a structure falls', { structures: room(ROOM).structures }],
    ['a rampart opens', room(ROOM, { things: [rampart({ isPublic: true })] })],
    ['a rampart changes sides', room(ROOM, { things: [rampart({ owner: 'foe' })] })],
    ['a site is placed', { sites: [makeSite({ x: 1, y: 2, structureType: 'road' })] }],
    ['the level changes', { fixedLevel: 4 }],
  ])('ends when %s', (_, changes) => {
    const world = room(ROOM, { things: [rampart()] });
    const { footing, dormant } = world;
    expect(haveSameLayout(world, { ...room(ROOM, { things: [rampart()] }), dormant })).toBe(true);
    expect(haveSameLayout(world, { ...world, ...changes, footing, dormant })).toBe(false);
  });
});
