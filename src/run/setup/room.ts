import { creepName } from '../../orders/spawning/spawning.ts';
import {
  makeController,
  makeCreep,
  makeFlag,
  makePile,
  makeSite,
  makeSource,
  makeStructure,
} from '../../world/state/create.ts';
import { createWorld } from '../../world/state/create-world.ts';
import { terrainFromRows } from '../../world/state/terrain.ts';
import { isStructure, type Structure, type Thing } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import { CREEP_LIFE } from '../../world/stats/body.ts';
import type { Level, LevelObject, Trial } from '../level.ts';

type StandingCreep = LevelObject & { readonly type: 'creep' };
type Fixture = Exclude<LevelObject, { readonly type: 'creep' }>;

export function standingCreeps(level: Level): StandingCreep[] {
  return level.objects.filter((object) => object.type === 'creep');
}

/** What the foe has built, as it stands at tick 0. */
export function foeStructures({ objects, trials }: Level): Structure[] {
  return objects
    .flatMap((object) =>
      object.type !== 'creep' && isFoe(object) ? [makeFixture(object, trials[0], 0)] : [],
    )
    .filter(isStructure);
}

export function isFoe(object: LevelObject): boolean {
  return 'owner' in object && object.owner === 'foe';
}

/** The level's own room at the start of a trial, with the given ones of its creeps. */
export function bareWorld(level: Level, trial: Trial, creeps: readonly StandingCreep[]): World {
  // Ties go to the first in a list, so the lists must not follow the order of the level's file.
  const fixtures = level.objects
    .filter((object) => object.type !== 'creep')
    .sort((a, b) => a.y - b.y || a.x - b.x || (a.type < b.type ? -1 : 1));
  const spawns = fixtures.filter(({ type }) => type === 'spawn');
  const things = fixtures.map((each) => makeFixture(each, trial, spawns.indexOf(each) + 1));
  for (const creep of creeps) {
    const { x, y, design, body, energy, owner, ticksToLive = CREEP_LIFE } = creep;
    const serial =
      creeps.filter((other) => other.design === design && other.owner === owner).indexOf(creep) + 1;
    const name = creepName(design, serial);
    things.push(makeCreep({ x, y, name, design, body, energy, owner, diesAt: ticksToLive }));
  }
  const { controllerLevel } = level;
  return createWorld({ terrain: terrainFromRows(level.terrain), controllerLevel, things });
}

function makeFixture(object: Fixture, trial: Trial, spawnNumber: number): Thing {
  switch (object.type) {
    case 'source': {
      const source = makeSource(object);
      return { ...source, energy: Math.min(source.capacity, trial.sourceEnergy ?? source.energy) };
    }
    case 'controller':
      return makeController(object);
    case 'constructionSite':
      return makeSite(object);
    case 'energy':
      return makePile(object);
    case 'flag':
      return makeFlag(object);
    case 'spawn': {
      const { name = `Spawn${spawnNumber}` } = object;
      const spawn = makeStructure({ ...object, type: 'spawn', name });
      if (isFoe(object)) return spawn;
      return { ...spawn, energy: Math.min(spawn.capacity, trial.spawnEnergy ?? spawn.energy) };
    }
    default:
      return makeStructure(object);
  }
}
