import { rangeBetween } from '../../world/state/tile.ts';
import { type Agent, type Blackboard, waitedBy } from '../blackboard/blackboard.ts';
import { clearExits, clearSites } from './clearing.ts';
import { stepAside } from './giving-way.ts';
import { bestStep, OVERDUE, type Step, stepsFor } from './steps.ts';
import { canMove, isClear, maySwap, send, type Traffic } from './traffic.ts';
import { restOf } from './travel.ts';
import { type Way, wayOf } from './ways.ts';

const LONG_OVERDUE = 16;
const LAST_PLACE = 3;
/** Within this range of what it waits for, a waiting creep disturbs nobody. */
const QUEUE_RANGE = 4;

/**
 * Gives each creep the tile that it steps onto, if any, so that no two moves collide. Creeps with a
 * job go first: the long delayed, then the rest in order of birth. Returns the way that each wanted to take.
 */
export function directTraffic(board: Blackboard): readonly (Way | null)[] {
  const { agents } = board;
  const ways: (Way | null)[] = [];
  const traffic: Traffic = { board, ways, states: [], taken: new Set() };
  const walkers: Agent[] = [];
  for (const agent of agents) {
    const way = wayOf(board, agent);
    if (way && canMove(agent)) walkers.push(agent);
    ways.push(way);
    traffic.states.push('fresh');
  }
  for (const { tile } of board.foes) traffic.taken.add(tile);
  clearExits(traffic);
  clearSites(traffic);
  for (let place = 0; place <= LAST_PLACE; place++) {
    for (const agent of walkers) if (placeInLine(agent) === place) walk(traffic, agent);
  }
  return ways;
}

function placeInLine(agent: Agent): number {
  if (!agent.job) return LAST_PLACE;
  const waited = waitedBy(agent);
  return waited >= LONG_OVERDUE ? 0 : waited >= OVERDUE ? 1 : 2;
}

/** Takes the best step that can be had, or waits. Says whether the creep moves. */
function walk(traffic: Traffic, agent: Agent): boolean {
  const way = traffic.ways[agent.index];
  if (agent.next !== null) return true;
  if (!way || !canMove(agent) || traffic.states[agent.index] !== 'fresh') return false;
  traffic.states[agent.index] = 'asking';
  const tile = bestStep(traffic, agent, way);
  if (tile !== null && isClear(traffic, tile)) send(traffic, agent, tile);
  else negotiate(traffic, agent, way);
  traffic.states[agent.index] = 'done';
  return agent.next !== null;
}

/** Asks for one tile after another, when the best is not clear. */
function negotiate(traffic: Traffic, agent: Agent, way: Way): void {
  const steps = stepsFor(traffic, agent, way);
  let limit = Infinity;
  for (let step = bestOf(steps, limit); step; step = bestOf(steps, limit)) {
    if (askFor(traffic, agent, way, step.tile)) {
      send(traffic, agent, step.tile);
      return;
    }
    // Another step is worth taking only if it loses less than waiting for this one.
    limit = Math.min(limit, step.score + waitFor(traffic, agent, step.tile) + 0.5);
    step.score = Infinity;
  }
}

function bestOf(steps: readonly Step[], limit: number): Step | null {
  let best: Step | null = null;
  for (const step of steps) if (step.score < (best?.score ?? limit)) best = step;
  return best;
}

/** How long a tile that cannot be had now is likely to stay so. */
function waitFor({ board }: Traffic, agent: Agent, tile: number): number {
  const other = board.occupants[tile];
  return (other?.creep.fatigue ? restOf(other) : 1) + waitedBy(agent);
}

/** Whether a creep can have a tile, once whoever stands there has been asked to move. */
function askFor(traffic: Traffic, agent: Agent, way: Way, tile: number): boolean {
  const { board, states, taken, ways } = traffic;
  if (taken.has(tile)) return false;
  const other = board.occupants[tile];
  if (!other || other.next !== null) return true;
  // One that is still asking waits, through the others, on this creep: they swap, or go round.
  if (states[other.index] === 'asking') return maySwap(agent, other);
  if (!canMove(other)) return false;
  if (walk(traffic, other)) return !taken.has(tile);
  if (other.job && ways[other.index]) return false;
  return mayDisturb(agent, other) && stepAside(traffic, other, agent, way);
}

/** Without a job, a creep disturbs only those that it has to pass on its way to a queue. */
function mayDisturb({ job, waitsBy }: Agent, other: Agent): boolean {
  if (job) return true;
  if (!waitsBy || waitsBy.id === other.waitsBy?.id) return false;
  return rangeBetween(other.creep, waitsBy) > QUEUE_RANGE;
}
