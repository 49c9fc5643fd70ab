import { isInside, tileIndex } from '../../world/state/terrain.ts';
import { DIRECTIONS, neighbour, type Tile } from '../../world/state/tile.ts';
import { type Turn, turnOf } from '../blackboard/blackboard.ts';
import { hindrance } from './congestion.ts';
import { type Crossing, canMove, isClear, send } from './traffic.ts';
import { fieldTo } from './travel.ts';

/** Keeps a tile clear for each creep that is born in this tick. */
export function clearExits(crossing: Crossing): void {
  const { board, taken } = crossing;
  const { terrain, tick } = board.world;
  for (const spawn of board.spawnStores) {
    if (spawn.type !== 'spawn' || !spawn.spawning || spawn.spawning.doneAt > tick + 1) continue;
    const exits = (spawn.spawning.directions ?? DIRECTIONS)
      .map((direction) => neighbour(spawn, direction))
      .filter((tile) => isInside(terrain, tile))
      .map((tile) => tileIndex(terrain, tile))
      .filter((tile) => board.footing[tile] !== '#' && !taken.has(tile));
    const exit =
      exits.find((tile) => isClear(crossing, tile)) ?? exits.find((tile) => shove(crossing, tile));
    if (exit !== undefined) taken.add(exit);
  }
}

/** Nothing solid can be built under a creep, and an idler hides the builders' work. */
export function clearSites(crossing: Crossing): void {
  const { board, ways } = crossing;
  for (const site of [...board.world.sites]) {
    const turn = turnOf(board, site);
    if (!turn || turn.next !== null) continue;
    if (board.footing[turn.tile] === '#') shove(crossing, turn.tile);
    else if (turn.waitsBy && !ways[turn.index]) stepOff(crossing, turn, turn.waitsBy);
  }
}

/** Never to a tile from which it would walk back. */
function stepOff(crossing: Crossing, turn: Turn, waitsBy: Tile): void {
  if (!canMove(turn)) return;
  const { board } = crossing;
  const field = fieldTo(board, turn, waitsBy, 1);
  const tile = turn.chart
    .tilesAround(turn.tile, 1)
    .find(
      (each) =>
        isClear(crossing, each) &&
        hindrance(board, each) < hindrance(board, turn.tile) &&
        field(each) <= field(turn.tile),
    );
  if (tile !== undefined) send(crossing, turn, tile);
}

/** Empties a tile by moving each creep on the shortest line to a clear tile one step along. */
function shove(crossing: Crossing, start: number): boolean {
  const { board, taken } = crossing;
  const behind = new Map<number, Turn | null>([[start, null]]);
  // A Map's iterator goes on to entries that are added on the way, so this searches breadth first.
  for (const tile of behind.keys()) {
    const turn = board.occupants[tile];
    if (!turn || !canMove(turn) || turn.next !== null) continue;
    const field = crossing.ways[turn.index]?.field;
    let gap: number | null = null;
    for (const next of turn.chart.tilesAround(tile, 1)) {
      if (behind.has(next) || taken.has(next)) continue;
      if (!isClear(crossing, next)) behind.set(next, turn);
      else if (gap === null || (field && field(next) < field(gap))) gap = next;
    }
    if (gap === null) continue;
    for (let mover: Turn | null = turn; mover; mover = behind.get(mover.tile) ?? null) {
      send(crossing, mover, gap);
      gap = mover.tile;
    }
    return true;
  }
  return false;
}
