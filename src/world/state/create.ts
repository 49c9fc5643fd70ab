import { activeParts, CARRY_CAPACITY, CREEP_LIFE, PART_HITS } from '../stats/body.ts';
import { buildCost, DECAY, structureCapacity, structureHitsMax } from '../stats/buildings.ts';
import { downgradeTicks, MAX_CONTROLLER_LEVEL } from '../stats/controller-levels.ts';
import {
  type Controller,
  type Creep,
  creepId,
  type Flag,
  isBarrier,
  type Link,
  type Pile,
  placedId,
  type Rampart,
  type Site,
  type Source,
  type Spawn,
  type Structure,
  type StructureType,
} from './things.ts';
import type { Tile } from './tile.ts';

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
  const { hits = isBarrier(fields) ? BARRIER_HITS : hitsMax } = fields;
  const id = placedId(type, fields);
  switch (type) {
    case 'spawn': {
      const name = fields.name ?? 'Spawn1';
      const spawning = fields.spawning ?? null;
      return { type, id, x, y, hits, hitsMax, owner, energy, capacity, name, spawning };
    }
    case 'extension':
    case 'storage':
    case 'tower':
      return { type, id, x, y, hits, hitsMax, owner, energy, capacity };
    case 'link': {
      const { readyAt = 0 } = fields;
      return { type, id, x, y, hits, hitsMax, owner, energy, capacity, readyAt };
    }
    case 'container': {
      const { decaysAt = DECAY[type].period } = fields;
      return { type, id, x, y, hits, hitsMax, energy, capacity, decaysAt };
    }
    case 'road':
      return { type, id, x, y, hits, hitsMax, decaysAt: fields.decaysAt ?? DECAY[type].period };
    case 'constructedWall':
      return { type, id, x, y, hits, hitsMax };
    case 'rampart': {
      const { isPublic = false, decaysAt = DECAY[type].period } = fields;
      return { type, id, x, y, hits, hitsMax, owner, isPublic, decaysAt };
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
