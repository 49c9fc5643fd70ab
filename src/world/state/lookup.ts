import type { Id, Thing } from './things.ts';
import { sameTile, type Tile } from './tile.ts';
import type { World } from './world.ts';

// V8 walks a frozen list slowly but copies one fast. So hot loops, here and elsewhere, walk a copy.

export function findById<T extends Thing>(things: readonly T[], id: Id): T | undefined {
  for (const thing of [...things]) if (thing.id === id) return thing;
  return undefined;
}

/**
 * Those of some types, in their order. Other loops go through this one, and so meet few shapes of
 * thing: V8 throws away a function's compiled code each time that it meets a new one.
 */
export function ofType<T extends { readonly type: string }, Type extends T['type']>(
  things: readonly T[],
  ...types: Type[]
): (T & { readonly type: Type })[];
export function ofType(
  things: readonly { readonly type: string }[],
  ...types: string[]
): unknown[] {
  const found = [];
  for (const thing of [...things]) {
    const { type } = thing;
    for (const wanted of types) if (type === wanted) found.push(thing);
  }
  return found;
}

/** The longest lists come late. */
export function findThing(world: World, id: Id): Thing | undefined {
  if (id === world.controller?.id) return world.controller;
  return (
    findById(world.sources, id) ??
    findById(world.sites, id) ??
    findById(world.piles, id) ??
    findById(world.creeps, id) ??
    findById(world.structures, id) ??
    findById(world.remains, id) ??
    findById(world.flags, id)
  );
}

export function allThings(world: World): Thing[] {
  const { creeps, structures, controller, sources, sites, piles, remains, flags } = world;
  const controllers = controller ? [controller] : [];
  return [
    ...creeps,
    ...structures,
    ...controllers,
    ...sources,
    ...sites,
    ...piles,
    ...remains,
    ...flags,
  ];
}

/** Creeps come first, then structures. */
export function thingsAt(world: World, tile: Tile): Thing[] {
  return allThings(world).filter((thing) => sameTile(thing, tile));
}

export function findAt<T extends Thing, Type extends T['type']>(
  things: readonly T[],
  type: Type,
  tile: Tile,
): (T & { readonly type: Type }) | undefined;
export function findAt(
  things: readonly Thing[],
  type: Thing['type'],
  { x, y }: Tile,
): Thing | undefined {
  for (const thing of [...things]) {
    if (thing.x === x && thing.y === y && thing.type === type) return thing;
  }
  return undefined;
}
