import { rangeBetween, type Tile } from '../../world/state/tile.ts';
import { createRoll, pick, type Roll } from '../dice.ts';

// Saved plans and links name a room by its seed, so no change here may change any seed's room.
// All arithmetic is on whole numbers, on which every engine agrees. A tile is its index, too.

const WIDTH = 30;
const HEIGHT = 20;
const TILES = WIDTH * HEIGHT;

interface GeneratedRoom {
  readonly terrain: readonly string[];
  /** In the middle of five by five tiles of plain ground. */
  readonly spawn: Tile;
  readonly sources: readonly Tile[];
  readonly controller: Tile;
}

/** One cave with islands and pools, in which every open tile can be reached. */
export function generateRoom(seed: number): GeneratedRoom {
  const roll = createRoll(seed);
  for (;;) {
    const room = tryRoom(roll);
    if (room) return room;
  }
}

/** Null for a room that is cramped, bare or dry. */
function tryRoom(roll: Roll): GeneratedRoom | null {
  const rock = blobs(roll, 39, true);
  const water = blobs(roll, 44, false);
  const all = rock.map((_, tile) => tile);
  const rockAround = (tile: number): number => around(tile).filter((each) => rock[each]).length;

  const isClearing = (tile: number): boolean =>
    margin(tile) >= 5 && around(tile).every((each) => rockAround(each) === 0);
  const spawn = pick(roll, all.filter(isClearing));
  if (spawn === undefined) return null;
  const cave = flood(spawn, (tile) => !rock[tile]);
  const shore = flood(0, (tile) => !cave.has(tile));
  const islands = TILES - cave.size - shore.size;
  const isPool = (tile: number): boolean =>
    cave.has(tile) && water[tile] === true && range(tile, spawn) > 2;
  const pools = all.filter(isPool).length;
  if (cave.size < 330 || cave.size > 400 || islands < 24 || pools < 40 || pools > 85) return null;

  const taken = [spawn];
  const nook = (least: number, most: number): number | undefined => {
    const fits = (tile: number): boolean =>
      cave.has(tile) &&
      !isPool(tile) &&
      [3, 4, 5].includes(rockAround(tile)) &&
      range(tile, spawn) >= least &&
      range(tile, spawn) <= most &&
      taken.slice(1).every((other) => range(tile, other) >= 9);
    const tile = pick(roll, all.filter(fits));
    if (tile !== undefined) taken.push(tile);
    return tile;
  };
  const [near, far, controller] = [nook(4, 6), nook(11, 17), nook(7, 12)];
  if (near === undefined || far === undefined || controller === undefined) return null;
  const walkable = flood(spawn + 1, (tile) => cave.has(tile) && !taken.includes(tile));
  if (walkable.size < cave.size - taken.length) return null;

  const glyphs = all.map((tile) => (isPool(tile) ? '~' : cave.has(tile) ? '.' : '#')).join('');
  return {
    terrain: Array.from({ length: HEIGHT }, (_, y) => glyphs.slice(y * WIDTH, (y + 1) * WIDTH)),
    spawn: tileAt(spawn),
    sources: [tileAt(near), tileAt(far)],
    controller: tileAt(controller),
  };
}

/** Noise clumps into round shapes when each tile sides with most of those around it. */
function blobs(roll: Roll, percent: number, border: boolean): boolean[] {
  let filled = Array.from({ length: TILES }, (_, tile) =>
    margin(tile) === 0 ? border : roll(100) < percent,
  );
  for (let round = 0; round < 3; round++) {
    filled = filled.map((_, tile, before) =>
      margin(tile) === 0 ? border : around(tile).filter((each) => before[each]).length >= 5,
    );
  }
  return filled;
}

/** Takes no diagonal steps, so that every way that it finds also looks like one. */
function flood(start: number, isOpen: (tile: number) => boolean): Set<number> {
  const found = new Set([start]);
  // A set's loop also visits what is added during it.
  for (const tile of found) {
    for (const next of [tile - WIDTH, tile - 1, tile + 1, tile + WIDTH]) {
      if (next >= 0 && next < TILES && isOpen(next)) found.add(next);
    }
  }
  return found;
}

/** A tile and its eight neighbours. */
function around(tile: number): number[] {
  const [above, below] = [tile - WIDTH, tile + WIDTH];
  return [above - 1, above, above + 1, tile - 1, tile, tile + 1, below - 1, below, below + 1];
}

/** Steps to the edge of the room. */
function margin(tile: number): number {
  const { x, y } = tileAt(tile);
  return Math.min(x, y, WIDTH - 1 - x, HEIGHT - 1 - y);
}

function range(from: number, to: number): number {
  return rangeBetween(tileAt(from), tileAt(to));
}

function tileAt(tile: number): Tile {
  const x = tile % WIDTH;
  return { x, y: (tile - x) / WIDTH };
}
