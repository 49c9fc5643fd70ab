import { isInside, tileIndex } from '../../world/state/terrain.ts';
import type { Creep } from '../../world/state/things.ts';
import { DIRECTIONS, type Direction, neighbour } from '../../world/state/tile.ts';
import { type Board, suppose, type Turn } from '../blackboard/blackboard.ts';
import { openTurn } from '../blackboard/create-blackboard.ts';
import type { Reason } from '../choosing/reason.ts';
import { isJob, tryToStart } from '../choosing/start-card.ts';
import { candidatesFor, type Target } from '../choosing/targets.ts';
import { crowFrom, fieldTo, travelTime } from '../traffic/travel.ts';
import { placeToWait } from '../choosing/waiting.ts';

/**
 * The sides on which a creep may leave its spawn, nearest to its first errand first. A side that
 * does not lead there is left out, so that nobody is born into a closed pocket.
 */
export function exitsFor(board: Board, unborn: Creep): readonly Direction[] {
  const { terrain } = board.world;
  const standing = { creep: unborn, tile: tileIndex(terrain, unborn), memory: null };
  // With legs or without, it has the one step out of the spawn.
  const turn = suppose(openTurn(board, standing, -1, false), {
    hasLegs: true,
  });
  const errand = firstErrand(board, turn);
  if (!errand) return DIRECTIONS;
  const { costs } = turn.chart;
  const field = fieldTo(board, turn, errand, 1);
  const exits = DIRECTIONS.flatMap((direction) => {
    const place = neighbour(unborn, direction);
    const tile = tileIndex(terrain, place);
    if (!isInside(terrain, place) || !costs[tile] || field(tile) === Infinity) return [];
    return [{ direction, time: field(tile), crow: crowFrom(terrain, tile, errand) }];
  });
  exits.sort((a, b) => a.time - b.time || a.crow - b.crow);
  return exits.length > 0 ? exits.map(({ direction }) => direction) : DIRECTIONS;
}

function firstErrand(board: Board, turn: Turn): Target | undefined {
  const duties = turn.routine?.duties ?? [];
  const reasons: Reason[] = [];
  for (const duty of duties) {
    const result = tryToStart(board, turn, duty);
    if (isJob(result)) return result.target;
    reasons.push(result);
  }
  return (
    placeToWait(board, turn, reasons) ??
    duties
      .flatMap((duty) => candidatesFor(board, duty, turn.creep))
      .find((target) => travelTime(board, turn, target, 1) < Infinity)
  );
}
