import type {
  Controller,
  Creep,
  Flag,
  Pile,
  Remains,
  Site,
  Source,
  Structure,
} from '../state/things.ts';
import type { World } from '../state/world.ts';

// Every thing in a world was made by one of these literals, so all things of a type have one hidden
// class in the JavaScript engine. Spreading a frozen object is slow, and gives a new class each time.

export type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Lists have hidden classes too, by how they were made and whether they are empty or frozen. */
export function plainList<T>(items: readonly T[]): T[] {
  const list: T[] = [];
  list.push(...items);
  return list;
}

export function copyWorld(world: World): World {
  const { tick, terrain, footing, controller, fixedLevel, creeps, structures } = world;
  const { sources, sites, piles, remains, flags, dormant, happenings } = world;
  return {
    tick,
    terrain,
    footing,
    controller,
    fixedLevel,
    creeps,
    structures,
    sources,
    sites,
    piles,
    remains,
    flags,
    dormant,
    happenings,
  };
}

export function copyCreep(creep: Creep): Creep {
  const { type, id, x, y, owner, name, design, body, hits, energy, capacity, fatigue, diesAt } =
    creep;
  return { type, id, x, y, owner, name, design, body, hits, energy, capacity, fatigue, diesAt };
}

export function copySource({ type, id, x, y, energy, capacity, refillsAt }: Source): Source {
  return { type, id, x, y, energy, capacity, refillsAt };
}

export function copyController(controller: Controller): Controller {
  const { type, id, x, y, level, progress, downgradesAt } = controller;
  return { type, id, x, y, level, progress, downgradesAt };
}

export function copySite(site: Site): Site {
  const { type, id, x, y, owner, structureType, name, progress, progressTotal } = site;
  return { type, id, x, y, owner, structureType, name, progress, progressTotal };
}

export function copyPile({ type, id, x, y, energy }: Pile): Pile {
  return { type, id, x, y, energy };
}

export function copyFlag({ type, id, x, y, name }: Flag): Flag {
  return { type, id, x, y, name };
}

export function copyRemains({ type, id, x, y, energy, decaysAt }: Remains): Remains {
  return { type, id, x, y, energy, decaysAt };
}

export function copyStructure(structure: Structure): Structure {
  const { id, x, y, hits, hitsMax } = structure;
  switch (structure.type) {
    case 'spawn': {
      const { type, owner, energy, capacity, name, spawning } = structure;
      return { type, id, x, y, hits, hitsMax, owner, energy, capacity, name, spawning };
    }
    case 'extension':
    case 'storage':
    case 'tower': {
      const { type, owner, energy, capacity } = structure;
      // The empty field gives these the class of a link, which is one class fewer for every loop.
      const store = { type, id, x, y, hits, hitsMax, owner, energy, capacity, readyAt: undefined };
      return store;
    }
    case 'link': {
      const { type, owner, energy, capacity, readyAt } = structure;
      return { type, id, x, y, hits, hitsMax, owner, energy, capacity, readyAt };
    }
    case 'container': {
      const { type, energy, capacity, decaysAt } = structure;
      return { type, id, x, y, hits, hitsMax, energy, capacity, decaysAt };
    }
    case 'road':
      return { type: 'road', id, x, y, hits, hitsMax, decaysAt: structure.decaysAt };
    case 'constructedWall':
      return { type: 'constructedWall', id, x, y, hits, hitsMax };
    case 'rampart': {
      const { type, owner, isPublic, decaysAt } = structure;
      return { type, id, x, y, hits, hitsMax, owner, isPublic, decaysAt };
    }
  }
}
