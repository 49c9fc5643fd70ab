import { activeParts, CARRY_CAPACITY, CREEP_LIFE, PART_HITS } from './body.ts';
import { buildCost, DECAY, structureCapacity, structureHitsMax } from './buildings.ts';
import { downgradeTicks, MAX_CONTROLLER_LEVEL } from './controller-levels.ts';
import { copyFlag, copyPile, copyRemains, copySource, type Writable } from './copies.ts';
import { fitController, fitSite, fitStructure } from './fitting.ts';
import { footingOf } from './footing.ts';
import { findDormant, ofType } from './lookup.ts';
import { isInside, type Terrain } from './terrain.ts';
import {
  type Controller,
  type Creep,
  creepId,
  type Flag,
  isRemains,
  isStructure,
  type Link,
  type Pile,
  placedId,
  type Rampart,
  type Site,
  type Source,
  type Spawn,
  type Structure,
  type StructureType,
  type Thing,
} from './things.ts';
import type { Tile } from './tile.ts';
import type { World } from './world.ts';

// Default timers count from tick 0. A field that is `undefined` takes its default.

type Fields<T, Needed extends keyof T = never> = Tile &
  Pick<T, Needed> &
  Partial<Omit<T, 'type' | 'id'>>;

type StructureFields = { readonly type: StructureType } & Fields<Spawn> &
  Fields<Link> &
  Fields<Rampart>;

export const SOURCE_CAPACITY = 3000;

/** Walls and ramparts are built with one hit. One that is ready-made starts with these. */
const BARRIER_HITS = 10_000;

export function makeCreep(fields: Fields<Omit<Creep, 'capacity'>, 'name' | 'body'>): Creep {
  const { x, y, name, body, owner = 'me', design = null, hits = body.length * PART_HITS } = fields;
  const { energy = 0, fatigue = 0, diesAt = CREEP_LIFE } = fields;
  const capacity = activeParts({ body, hits }, 'carry') * CARRY_CAPACITY;
  const id = creepId(owner, name);
  return {
    type: 'creep',
    id,
    x,
    y,
    owner,
    name,
    design,
    body,
    hits,
    energy,
    capacity,
    fatigue,
    diesAt,
  };
}

/** Mine, empty and undamaged, unless the fields say otherwise. */
export function makeStructure<Type extends StructureType>(
  fields: StructureFields & { readonly type: Type },
): Structure & { readonly type: Type };
export function makeStructure(fields: StructureFields): Structure {
  const { type, x, y, owner = 'me', energy = 0, capacity = structureCapacity(type, 4) } = fields;
  const { hitsMax = structureHitsMax(type, MAX_CONTROLLER_LEVEL, 'plain') } = fields;
  const { hits = type === 'constructedWall' || type === 'rampart' ? BARRIER_HITS : hitsMax } =
    fields;
  const built = { id: placedId(type, fields), x, y, hits, hitsMax };
  const store = { ...built, owner, energy, capacity };
  switch (type) {
    case 'spawn':
      return { type, ...store, name: fields.name ?? 'Spawn1', spawning: fields.spawning ?? null };
    case 'extension':
    case 'storage':
    case 'tower':
      return { type, ...store };
    case 'link':
      return { type, ...store, readyAt: fields.readyAt ?? 0 };
    case 'container':
      return { type, ...built, energy, capacity, decaysAt: fields.decaysAt ?? DECAY[type].period };
    case 'road':
      return { type, ...built, decaysAt: fields.decaysAt ?? DECAY[type].period };
    case 'constructedWall':
      return { type, ...built };
    case 'rampart': {
      const { isPublic = false, decaysAt = DECAY[type].period } = fields;
      return { type, ...built, owner, isPublic, decaysAt };
    }
  }
}

export function makeSource(fields: Fields<Source>): Source {
  const { x, y, capacity = SOURCE_CAPACITY, energy = capacity, refillsAt = null } = fields;
  return { type: 'source', id: placedId('source', fields), x, y, energy, capacity, refillsAt };
}

export function makeController(fields: Fields<Controller>): Controller {
  const { x, y, level = 1, progress = 0, downgradesAt = downgradeTicks(level) } = fields;
  return {
    type: 'controller',
    id: placedId('controller', fields),
    x,
    y,
    level,
    progress,
    downgradesAt,
  };
}

export function makeSite(fields: Fields<Site, 'structureType'>): Site {
  const { x, y, structureType, owner = 'me', name = null, progress = 0 } = fields;
  const { progressTotal = buildCost(structureType, 'plain') } = fields;
  const type = 'constructionSite';
  return {
    type,
    id: placedId(type, fields),
    x,
    y,
    owner,
    structureType,
    name,
    progress,
    progressTotal,
  };
}

export function makePile(fields: Fields<Pile, 'energy'>): Pile {
  const { x, y, energy } = fields;
  return { type: 'energy', id: placedId('energy', fields), x, y, energy };
}

export function makeFlag(fields: Fields<Flag, 'name'>): Flag {
  const { x, y, name } = fields;
  return { type: 'flag', id: placedId('flag', fields), x, y, name };
}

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
