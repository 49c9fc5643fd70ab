import { copyFlag, copyPile, copyRemains, copySource, type Writable } from '../draft/copies.ts';
import { fitController, fitSite, fitStructure } from '../mechanics/building/refitting.ts';
import { findDormant } from './active.ts';
import { makeCreep } from './create.ts';
import { footingOf } from './footing.ts';
import { ofType } from './lookup.ts';
import { isInside, type Terrain } from './terrain.ts';
import { isRemains, isStructure, type Thing } from './things.ts';
import type { World } from './world.ts';

interface Setting {
  readonly terrain: Terrain;
  /** Holds for a controller among `things` too, whatever its own level says. */
  readonly controllerLevel: number;
  readonly things: readonly Thing[];
  readonly tick?: number;
}

/** Copies the things, so the caller's own are neither frozen nor changed. */
export function createWorld({ terrain, controllerLevel: level, things, tick = 0 }: Setting): World {
  assertPlaceable(terrain, things);
  const [found] = ofType(things, 'controller');
  const controller = found ? Object.freeze(fitController(found, level)) : null;
  const structures = frozen(things.filter(isStructure), (each) =>
    fitStructure(each, terrain, level),
  );
  const sources = frozen(ofType(things, 'source'), copySource);
  const sites = frozen(ofType(things, 'constructionSite'), (site) => fitSite(site, terrain));
  const world: Writable<World> = {
    tick,
    terrain: Object.isFrozen(terrain) ? terrain : Object.freeze({ ...terrain }),
    footing: footingOf({ terrain, controller, sources, structures, sites }),
    controller,
    fixedLevel: level,
    creeps: frozen(ofType(things, 'creep'), (creep) =>
      makeCreep({ ...creep, body: Object.freeze([...creep.body]) }),
    ),
    structures,
    sources,
    sites,
    piles: frozen(ofType(things, 'energy'), copyPile),
    remains: frozen(things.filter(isRemains), copyRemains),
    flags: frozen(ofType(things, 'flag'), copyFlag),
    dormant: Object.freeze([]),
    happenings: Object.freeze([]),
  };
  world.dormant = findDormant(world);
  return Object.freeze(world);
}

function assertPlaceable(terrain: Terrain, things: readonly Thing[]): void {
  const ids = new Set<string>();
  for (const thing of things) {
    if (!isInside(terrain, thing)) throw new RangeError(`${thing.id} is outside the room.`);
    if (ids.has(thing.id)) throw new RangeError(`The room has ${thing.id} twice.`);
    ids.add(thing.id);
  }
}

function frozen<T>(things: readonly T[], copy: (thing: T) => T): readonly T[] {
  return Object.freeze(Array.from(things, (thing) => Object.freeze(copy(thing))));
}
