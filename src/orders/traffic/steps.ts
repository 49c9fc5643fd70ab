import { type Agent, waitedBy } from '../blackboard/blackboard.ts';
import { canMove, isClear, type Traffic } from './traffic.ts';
import { crookedness } from './travel.ts';
import type { Way } from './ways.ts';

// What it is worth, in ticks, not to disturb a creep of each sort.
const PAST_WALKER = 0.2;
const PAST_IDLER = 0.6;
const PAST_WORKER = 3.3;
/** A creep that has been held up for this many ticks goes ahead of its elders. */
export const OVERDUE = 4;

export interface Step {
  readonly tile: number;
  score: number;
}

/** The best of the tiles that are nearer, whoever stands there. */
export function bestStep(traffic: Traffic, agent: Agent, way: Way): number | null {
  const here = way.field(agent.tile);
  let best: number | null = null;
  let bestScore = Infinity;
  for (const tile of agent.costMap.tilesAround(agent.tile, 1)) {
    const gain = here - way.field(tile);
    const score = gain > 0 ? scoreOf(traffic, agent, way, tile, gain) : Infinity;
    if (score >= bestScore) continue;
    best = tile;
    bestScore = score;
  }
  return best;
}

/** The ticks that a step loses against the quickest way through an empty room. It gets `gain` ticks nearer. */
function scoreOf(traffic: Traffic, agent: Agent, way: Way, tile: number, gain: number): number {
  const loss = (agent.costMap.costs[tile] ?? 0) - gain;
  const looks = crookedness(traffic.board.world.terrain, agent.tile, tile, way.goal);
  return loss + looks + disturbance(traffic, tile);
}

/** Every step gets nearer, or leads to a clear one that does. So no creep walks to and fro. */
export function stepsFor(traffic: Traffic, agent: Agent, way: Way): Step[] {
  const here = way.field(agent.tile);
  const around = agent.costMap.tilesAround(agent.tile, 1);
  const steps: Step[] = [];
  for (const tile of around) {
    const gain = here - way.field(tile);
    if (gain > 0) steps.push({ tile, score: scoreOf(traffic, agent, way, tile, gain) });
  }
  for (const tile of around) {
    const gain = here - way.field(tile);
    if (tile === agent.tile || gain > 0 || !isClear(traffic, tile)) continue;
    if (leadsOn(traffic, agent, way, tile))
      steps.push({ tile, score: scoreOf(traffic, agent, way, tile, gain) });
  }
  return steps;
}

function leadsOn(
  traffic: Traffic,
  { costMap, tile: from }: Agent,
  { field }: Way,
  side: number,
): boolean {
  const here = field(from);
  const there = field(side);
  for (const tile of costMap.tilesAround(side, 1)) {
    const time = field(tile);
    if (time < here && time + (costMap.costs[tile] ?? 0) === there && isClear(traffic, tile))
      return true;
  }
  return false;
}

function disturbance({ board, ways, states }: Traffic, tile: number): number {
  const other = board.occupants[tile];
  if (!other || other.next !== null) return 0;
  // Swapping with one that has long been asking lets it through at last.
  if (states[other.index] === 'asking') return waitedBy(other) >= OVERDUE ? -1 : 0;
  if (ways[other.index] || !canMove(other)) return PAST_WALKER;
  return other.job ? PAST_WORKER : PAST_IDLER;
}
