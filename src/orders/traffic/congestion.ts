import { tilesInRange } from '../../world/state/terrain.ts';
import { isStore } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { Blackboard } from '../blackboard/blackboard.ts';

// What it costs the others when a creep settles on a tile, in steps that it should take to avoid it.
const BY_SOURCE = 8;
const BY_SPAWN = 5;
const BY_STORE = 2;
const ON_SITE = 12;
const ON_ROAD = 2;
const IN_PASSAGE = 6;

export function hindrance(board: Blackboard, tile: number): number {
  board.layout.congestion ??= mapCongestion(board);
  const onRoad = board.footing[tile] === '=' ? ON_ROAD : 0;
  return (board.layout.congestion[tile] ?? 0) + onRoad + (isPassage(board, tile) ? IN_PASSAGE : 0);
}

function mapCongestion({ world }: Blackboard): Uint8Array {
  const { terrain } = world;
  const congestion = new Uint8Array(terrain.tiles.length);
  const mark = (place: Tile, range: number, cost: number): void => {
    for (const tile of tilesInRange(terrain, place, range)) {
      if (cost > (congestion[tile] ?? cost)) congestion[tile] = cost;
    }
  };
  for (const source of world.sources) mark(source, 1, BY_SOURCE);
  for (const site of world.sites) mark(site, 0, ON_SITE);
  for (const structure of world.structures) {
    if (isStore(structure)) mark(structure, 1, structure.type === 'spawn' ? BY_SPAWN : BY_STORE);
  }
  return congestion;
}

/** Whether the open tiles round a tile fall into groups that meet only through it. */
export function isPassage({ world, footing }: Blackboard, tile: number): boolean {
  const { width } = world.terrain;
  const x = tile % width;
  const hasEast = x < width - 1;
  const hasWest = x > 0;
  const north = isOpen(footing, tile - width);
  const east = hasEast && isOpen(footing, tile + 1);
  const south = isOpen(footing, tile + width);
  const west = hasWest && isOpen(footing, tile - 1);
  // Going clockwise, a group ends before a blocked side. Two open sides touch across their corner.
  const groups =
    Number(!east && (north || (hasEast && isOpen(footing, tile - width + 1)))) +
    Number(!south && (east || (hasEast && isOpen(footing, tile + width + 1)))) +
    Number(!west && (south || (hasWest && isOpen(footing, tile + width - 1)))) +
    Number(!north && (west || (hasWest && isOpen(footing, tile - width - 1))));
  return groups > 1;
}

function isOpen(footing: string, tile: number): boolean {
  return tile >= 0 && tile < footing.length && footing[tile] !== '#';
}
