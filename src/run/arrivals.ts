import type { Colony } from '../orders/blackboard/colony.ts';
import type { Minds } from '../orders/blackboard/memory.ts';
import { footingFor } from '../orders/blackboard/sides.ts';
import { creepName } from '../orders/spawning/spawning.ts';
import { CREEP_LIFE } from '../world/stats/body.ts';
import { copyWorld } from '../world/draft/copies.ts';
import { makeCreep } from '../world/state/create.ts';
import type { Happening } from '../world/state/happenings.ts';
import { groundAt, isInside, tileAtIndex, tileIndex } from '../world/state/terrain.ts';
import { DIRECTIONS, neighbour, sameTile, type Tile } from '../world/state/tile.ts';
import type { World } from '../world/state/world.ts';
import type { Wave } from './raids.ts';

interface Stage {
  readonly world: World;
  readonly minds: Minds;
}

/** Brings a wave's creeps into the room, on its tile and the free ones nearest to it. */
export function admit(foe: Colony, { world, minds }: Stage, wave: Wave): Stage {
  const index = foe.routines.findIndex(({ design }) => design.name === wave.design);
  const design = foe.routines[index]?.design;
  if (!design || design.body.length === 0) return { world, minds };
  const body = Object.freeze([...design.body]);
  const born = minds.foesBorn[index] ?? 0;
  const diesAt = world.tick + CREEP_LIFE;
  const creeps = freeTiles(world, wave.at, wave.count).map((tile, place) => {
    const name = creepName(design.name, born + place + 1);
    const creep = makeCreep({ ...tile, owner: 'foe', name, design: design.name, body, diesAt });
    return Object.freeze(creep);
  });
  const births = creeps.map(
    ({ id, name, x, y }): Happening =>
      Object.freeze({ type: 'born', creep: id, name, at: Object.freeze({ x, y }) }),
  );
  const foesBorn = Object.freeze(minds.foesBorn.with(index, born + creeps.length));
  return {
    world: Object.freeze(
      copyWorld({
        ...world,
        creeps: Object.freeze([...world.creeps, ...creeps]),
        happenings: Object.freeze([...world.happenings, ...births]),
      }),
    ),
    minds: Object.freeze({ creeps: minds.creeps, born: minds.born, foesBorn }),
  };
}

/** Building over the way in keeps no raid out. The search crosses buildings last, and never rock. */
function freeTiles(world: World, start: Tile, count: number): Tile[] {
  const { terrain, creeps } = world;
  const footing = footingFor('foe', world);
  const free: Tile[] = [];
  const open = [tileIndex(terrain, start)];
  const built: number[] = [];
  const seen = new Set(open);
  while (free.length < count) {
    const index = open.shift() ?? built.shift();
    if (index === undefined) break;
    const tile = tileAtIndex(terrain, index);
    if (footing[index] !== '#' && !creeps.some((creep) => sameTile(creep, tile))) free.push(tile);
    for (const next of DIRECTIONS.map((direction) => neighbour(tile, direction))) {
      const place = tileIndex(terrain, next);
      if (!isInside(terrain, next) || groundAt(terrain, next) === 'wall' || seen.has(place))
        continue;
      seen.add(place);
      (footing[place] === '#' ? built : open).push(place);
    }
  }
  return free;
}
