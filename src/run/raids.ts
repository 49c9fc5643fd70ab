import type { Colony } from '../orders/blackboard/colony.ts';
import type { AiState } from '../orders/blackboard/memory.ts';
import { footingFor } from '../orders/blackboard/sides.ts';
import { creepName } from '../orders/spawning/spawning.ts';
import { copyWorld, plainList } from '../world/draft/copies.ts';
import { makeCreep } from '../world/state/create.ts';
import type { Happening } from '../world/state/happenings.ts';
import { hashData } from '../world/state/hash.ts';
import { groundAt, isInside, tileAtIndex, tileIndex } from '../world/state/terrain.ts';
import { DIRECTIONS, neighbour, sameTile, type Tile } from '../world/state/tile.ts';
import type { World } from '../world/state/world.ts';
import { CREEP_LIFE } from '../world/stats/body.ts';
import type { Level } from './level.ts';

/** A raid as one trial has it. */
export interface Wave {
  /** The first tick at which its creeps are in the room. */
  readonly tick: number;
  readonly design: string;
  readonly count: number;
  readonly at: Tile;
}

/** In order of time. */
export function wavesOf({ raids = [], trials }: Level, trial: number): readonly Wave[] {
  const { seed } = trials[trial] ?? trials[0];
  const waves = raids.flatMap(({ tick, design, count, from, spread = 0 }): Wave[] => {
    // Seeds in a row take the tiles in turn, so that three trials try three ways in. Raids that are
    // written with the same tick get the same dice, and so arrive together.
    const at = from[seed % from.length];
    const dice = Number.parseInt(hashData([seed, tick]).slice(0, 8), 16);
    const shift = (dice % (2 * spread + 1)) - spread;
    return at ? [{ tick: Math.max(1, tick + shift), design, count, at }] : [];
  });
  return plainList(waves.sort((a, b) => a.tick - b.tick));
}

interface Stage {
  readonly world: World;
  readonly aiState: AiState;
}

/** Brings a wave's creeps into the room, on its tile and the free ones nearest to it. */
export function admit(foe: Colony, { world, aiState }: Stage, wave: Wave): Stage {
  const index = foe.behaviours.findIndex(({ design }) => design.name === wave.design);
  const design = foe.behaviours[index]?.design;
  if (!design || design.body.length === 0) return { world, aiState };
  const body = Object.freeze([...design.body]);
  const born = aiState.foesBorn[index] ?? 0;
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
  const foesBorn = Object.freeze(aiState.foesBorn.with(index, born + creeps.length));
  return {
    world: Object.freeze(
      copyWorld({
        ...world,
        creeps: Object.freeze([...world.creeps, ...creeps]),
        happenings: Object.freeze([...world.happenings, ...births]),
      }),
    ),
    aiState: { creeps: aiState.creeps, born: aiState.born, foesBorn },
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
