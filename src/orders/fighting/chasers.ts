import { plainList } from '../../world/draft/copies.ts';
import type { CostMap } from '../../world/paths/cost-maps.ts';
import { type Terrain, tileAtIndex } from '../../world/state/terrain.ts';
import { rangeBetween, rangeOver, type Tile } from '../../world/state/tile.ts';
import type { Agent, Blackboard } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { paceOf, restOf, stepAlong } from '../traffic/travel.ts';
import { isThreatTo, rangeOfThreat } from './danger.ts';

/** How far a fleeing creep plays the chase. */
export const TICKS_AHEAD = 9;
const MOST_CHASERS = 3;

/** A foe, as a fleeing creep foresees it. */
export interface Chaser {
  readonly costMap: CostMap;
  readonly range: number;
  readonly tile: number;
  readonly at: Tile;
  /** The tile that it has just stepped off. */
  readonly left: Tile | null;
  /** Ticks until it can take a step. */
  readonly rest: number;
}

/** The nearest threats. One that has no legs, or is busy with something else, stays where it is. */
export function chasersOf(board: Blackboard, agent: Agent, flee: ResolvedOrder): Chaser[] {
  const threats = board.foes
    .filter(({ creep }) => isThreatTo(agent, flee, creep))
    .sort((a, b) => rangeBetween(a.creep, agent.creep) - rangeBetween(b.creep, agent.creep));
  const chasers = threats.slice(0, MOST_CHASERS).map(({ creep, tile, memory, parts }) => {
    const isBusy = memory?.isStanding && memory.task?.target !== agent.creep.id;
    const body = { creep, parts };
    return {
      costMap: board.costMaps(paceOf(body)),
      range: rangeOfThreat(creep),
      tile,
      at: tileAtIndex(board.world.terrain, tile),
      left: null,
      rest: isBusy || parts.move === 0 ? TICKS_AHEAD : restOf(body),
    };
  });
  return plainList(chasers);
}

export function isChaserOn(chasers: readonly Chaser[], tile: number): boolean {
  for (const chaser of chasers) if (chaser.tile === tile) return true;
  return false;
}

/** The chasers one tick later, when they make for that tile as traffic would send them. */
export function pursue(terrain: Terrain, chasers: readonly Chaser[], prey: number): Chaser[] {
  const later: Chaser[] = [];
  for (const chaser of chasers) later.push(closeIn(terrain, chaser, prey));
  return later;
}

function closeIn(terrain: Terrain, chaser: Chaser, prey: number): Chaser {
  const { costMap, range, tile, at, rest } = chaser;
  const goal = tileAtIndex(terrain, prey);
  if (rest > 0 || rangeOver(at.x - goal.x, at.y - goal.y) <= range) {
    return { costMap, range, tile, at, left: null, rest: Math.max(0, rest - 1) };
  }
  const next = stepAlong(terrain, costMap, costMap.fieldTo(prey, range), tile, goal);
  if (next === tile) return chaser;
  const cost = costMap.costs[next] ?? 0;
  return { costMap, range, tile: next, at: tileAtIndex(terrain, next), left: at, rest: cost - 1 };
}
