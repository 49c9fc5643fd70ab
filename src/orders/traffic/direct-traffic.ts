import { rangeBetween } from '../../world/state/tile.ts';
import { type Agent, type Blackboard, waitedBy } from '../blackboard/blackboard.ts';
import { clearExits, clearSites } from './clearing.ts';
import { stepAside } from './giving-way.ts';
import { canMove, isClear, maySwap, send, type Traffic } from './traffic.ts';
import { crookedness, restOf } from './travel.ts';
import { type Way, wayOf } from './ways.ts';

// What it is worth, in ticks, not to disturb a creep of each sort.
const PAST_WALKER = 0.2;
const PAST_IDLER = 0.6;
const PAST_WORKER = 3.3;
/** A creep that has been held up for this many ticks goes ahead of its elders. */
const OVERDUE = 4;
const LONG_OVERDUE = 16;
const LAST_PLACE = 3;
/** Within this range of what it waits for, a waiting creep disturbs nobody. */
const QUEUE_RANGE = 4;

interface Step {
  readonly tile: number;
  score: number;
}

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

/** The best of the tiles that are nearer, whoever stands there. */
function bestStep(traffic: Traffic, agent: Agent, way: Way): number | null {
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

/** Every step gets nearer, or leads to a clear one that does. So no creep walks to and fro. */
function stepsFor(traffic: Traffic, agent: Agent, way: Way): Step[] {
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
