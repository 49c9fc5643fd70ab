import { type CostMap, costMapWithTolls } from '../../world/paths/cost-maps.ts';
import { blocks } from '../../world/state/footing.ts';
import { tileIndex } from '../../world/state/terrain.ts';
import type { Creep, Structure } from '../../world/state/things.ts';
import type { Agent, Blackboard, Job } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { footingAmong, isOurs } from '../blackboard/sides.ts';
import { isStillGood } from '../choosing/choose-target.ts';
import { candidatesFor, type Target } from '../choosing/targets.ts';
import { paceOf, pathAlong, travelTime } from '../traffic/travel.ts';

/** The same for every body, so that a whole raid agrees on one place to break through. */
const HITS_A_TICK = 50;

/** The room as it would be without the other side's obstacles, each of which takes time to break. */
interface Siege {
  readonly costMap: CostMap;
  readonly obstacles: ReadonlyMap<number, Creep | Structure>;
}

/** A job on the first obstacle of the cheapest way to any target that there is no way round to. */
export function breachFor(board: Blackboard, agent: Agent, order: ResolvedOrder): Job | null {
  if (!agent.hasLegs || candidatesFor(board, order, agent.creep).length === 0) return null;
  const { terrain } = board.world;
  const { check, range } = order.card;
  const targets = candidatesFor(board, order, agent.creep).filter(
    (each) =>
      !check?.(board, agent, each, order) && travelTime(board, agent, each, range) === Infinity,
  );
  if (targets.length === 0) return null;
  const { costMap, obstacles } = laySiege(board, agent, order);
  // One search outwards from the creep measures every target.
  const field = costMap.fieldTo(agent.tile, 0);
  const timeTo = (target: Target): number => field(tileIndex(terrain, target));
  const nearest = targets.reduce((best, each) => (timeTo(each) < timeTo(best) ? each : best));
  const wayBack = pathAlong(terrain, costMap, field, tileIndex(terrain, nearest), agent.creep);
  const target = wayBack.flatMap((tile) => obstacles.get(tile) ?? []).at(-1);
  if (!target) return null;
  const job = { order, target, seat: null, eta: travelTime(board, agent, target, range) };
  return isStillGood(board, agent, job) ? job : null;
}

function laySiege(board: Blackboard, agent: Agent, { card }: ResolvedOrder): Siege {
  const { world, colony, foes, agents } = board;
  const isObstacle = (each: Structure): boolean =>
    blocks(each, colony.owner) && !isOurs(colony, each);
  const standing = foes.filter(({ memory }) => memory?.isStanding);
  const hitsCreeps = card.breaks === 'anything';
  const obstacles = new Map<number, Creep | Structure>();
  const tolls = new Map<number, number>();
  for (const each of [
    ...(hitsCreeps ? standing.map(({ creep }) => creep) : []),
    ...world.structures.filter(isObstacle),
  ]) {
    const tile = tileIndex(world.terrain, each);
    obstacles.set(tile, each);
    tolls.set(tile, (tolls.get(tile) ?? 0) + Math.ceil(each.hits / HITS_A_TICK));
  }
  const footing = footingAmong(
    colony.owner,
    world,
    world.structures.filter((each) => !isObstacle(each)),
  );
  const fixed = [...agents.filter(({ hasLegs }) => !hasLegs), ...(hitsCreeps ? [] : standing)];
  const open = board.pathCache(
    footing,
    fixed.map(({ tile }) => tile),
  )(paceOf(agent));
  return { costMap: costMapWithTolls(world.terrain, open, tolls), obstacles };
}
