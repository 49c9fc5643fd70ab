import type { Moment } from '../../run/moment.ts';
import { tileAtIndex, tileIndex } from '../../world/state/terrain.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';

/** Where creeps went in a run, the busiest tile first. It shows where a piece could pay. */
export interface Footprints {
  readonly walked: readonly Tile[];
  readonly worked: readonly Tile[];
  readonly raided: readonly Tile[];
}

/** Creep-ticks by tile. */
export type FootprintCounts = Readonly<Record<keyof Footprints, Uint32Array>>;

/** A road saves the ticks that a creep spends tired, so those count for more. */
const TIRED = 4;
const KEPT = 120;

export function openFootprints({ terrain: { tiles } }: World): FootprintCounts {
  const blank = (): Uint32Array => new Uint32Array(tiles.length);
  return { walked: blank(), worked: blank(), raided: blank() };
}

/** A moment's memories are those of the creeps of the world before it, in the same order. */
export function addFootprints(counts: FootprintCounts, before: World, { aiState }: Moment): void {
  for (let index = 0; index < before.creeps.length; index++) {
    const creep = before.creeps[index];
    const activity = aiState.creeps[index]?.activity;
    if (!creep || !activity || activity === 'idle') continue;
    const own = activity === 'working' ? counts.worked : counts.walked;
    const map = creep.owner === 'me' ? own : counts.raided;
    const tile = tileIndex(before.terrain, creep);
    map[tile] = (map[tile] ?? 0) + (activity === 'tired' ? TIRED : 1);
  }
}

export function closeFootprints(counts: FootprintCounts, { terrain }: World): Footprints {
  const busiest = (map: Uint32Array): Tile[] => {
    const tiles: number[] = [];
    for (let tile = 0; tile < map.length; tile++) if (map[tile]) tiles.push(tile);
    tiles.sort((a, b) => (map[b] ?? 0) - (map[a] ?? 0));
    return tiles.slice(0, KEPT).map((tile) => tileAtIndex(terrain, tile));
  };
  const { walked, worked, raided } = counts;
  return { walked: busiest(walked), worked: busiest(worked), raided: busiest(raided) };
}
