import { isInside, tileIndex } from '../../world/state/terrain.ts';
import type { Creep } from '../../world/state/things.ts';
import { DIRECTIONS, type Direction, neighbour } from '../../world/state/tile.ts';
import { tallyParts } from '../../world/stats/body.ts';
import { type Agent, type Blackboard, suppose } from '../blackboard/blackboard.ts';
import { openAgent } from '../blackboard/create-blackboard.ts';
import type { Reason } from '../choosing/reason.ts';
import { isJob, tryToStart } from '../choosing/start-card.ts';
import { candidatesFor, type Target } from '../choosing/targets.ts';
import { placeToWait } from '../choosing/waiting.ts';
import { crowFrom, fieldTo, travelTime } from '../traffic/travel.ts';

/**
 * The sides on which a creep may leave its spawn, nearest to its first errand first. A side that
 * does not lead there is left out, so that nobody is born into a closed pocket.
 */
export function exitsFor(board: Blackboard, unborn: Creep): readonly Direction[] {
  const { terrain } = board.world;
  const standing = {
    creep: unborn,
    tile: tileIndex(terrain, unborn),
    memory: null,
    parts: tallyParts(unborn),
  };
  // With legs or without, it has the one step out of the spawn.
  const agent = suppose(openAgent(board, standing, -1, false), {
    hasLegs: true,
  });
  const errand = firstErrand(board, agent);
  if (!errand) return DIRECTIONS;
  const { costs } = agent.costMap;
  const field = fieldTo(board, agent, errand, 1);
  const exits = DIRECTIONS.flatMap((direction) => {
    const place = neighbour(unborn, direction);
    const tile = tileIndex(terrain, place);
    if (!isInside(terrain, place) || !costs[tile] || field(tile) === Infinity) return [];
    return [{ direction, time: field(tile), crow: crowFrom(terrain, tile, errand) }];
  });
  exits.sort((a, b) => a.time - b.time || a.crow - b.crow);
  return exits.length > 0 ? exits.map(({ direction }) => direction) : DIRECTIONS;
}

function firstErrand(board: Blackboard, agent: Agent): Target | undefined {
  const orders = agent.behaviour?.orders ?? [];
  const reasons: Reason[] = [];
  for (const order of orders) {
    const result = tryToStart(board, agent, order);
    if (isJob(result)) return result.target;
    reasons.push(result);
  }
  return (
    placeToWait(board, agent, reasons) ??
    orders
      .flatMap((order) => candidatesFor(board, order, agent.creep))
      .find((target) => travelTime(board, agent, target, 1) < Infinity)
  );
}
