import { isInside, tileIndex } from '../world/terrain.ts';
import type { Creep } from '../world/things.ts';
import { DIRECTIONS, type Direction, neighbour } from '../world/tile.ts';
import type { Board } from './board.ts';
import { openTurn } from './laying-out.ts';
import { candidatesFor } from './targets.ts';
import { chartOf, fieldTo } from './travel.ts';

/** Enough to tell which way the work lies, without a search for every road or pile. */
const MOST_TARGETS = 8;

/**
 * The sides on which a creep may leave its spawn, nearest to its first card's targets first. A side
 * that leads to none of them is left out, so that nobody is born into a closed pocket.
 */
export function exitsFor(board: Board, unborn: Creep): readonly Direction[] {
  const { colony, world } = board;
  const turn = openTurn(colony, world, unborn, null, -1, false);
  const { costs } = chartOf(board, turn);
  const duties = turn.routine?.duties ?? [];
  // A newborn is empty, so it has no use yet for a card that spends, unless it has no other.
  const useful = duties.filter(({ card }) => card.role !== 'spend');
  for (const duty of [...useful, ...duties]) {
    const fields = candidatesFor(board, duty, unborn)
      .slice(0, MOST_TARGETS)
      .map((target) => fieldTo(board, turn, target, Math.max(1, duty.card.range)));
    const exits = DIRECTIONS.flatMap((direction) => {
      const place = neighbour(unborn, direction);
      const tile = tileIndex(world.terrain, place);
      if (!isInside(world.terrain, place) || !costs[tile]) return [];
      const time = Math.min(...fields.map((field) => field(tile)));
      return time < Infinity ? [{ direction, time }] : [];
    });
    if (exits.length > 0)
      return exits.sort((a, b) => a.time - b.time).map((exit) => exit.direction);
  }
  return DIRECTIONS;
}
