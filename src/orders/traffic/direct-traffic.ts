import { rangeBetween } from '../../world/state/tile.ts';
import { type Board, type Turn, waitedBy } from '../blackboard/blackboard.ts';
import { clearExits, clearSites } from './clearing.ts';
import { type Crossing, canMove, isClear, maySwap, send } from './traffic.ts';
import { stepAside } from './giving-way.ts';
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
  /** The ticks lost against the quickest way through an empty room. */
  score: number;
}

/**
 * Gives each creep the tile that it steps onto, if any, so that no two moves collide. Creeps with a
 * job go first: the long delayed, then the rest in order of birth. Returns the way that each wanted to take.
 */
export function directTraffic(board: Board): readonly (Way | null)[] {
  const { turns } = board;
  const ways: (Way | null)[] = [];
  const crossing: Crossing = { board, ways, states: [], taken: new Set() };
  for (const turn of turns) {
    ways.push(wayOf(board, turn));
    crossing.states.push('fresh');
  }
  for (const { tile } of board.foes) crossing.taken.add(tile);
  clearExits(crossing);
  clearSites(crossing);
  for (let place = 0; place <= LAST_PLACE; place++) {
    for (const turn of turns) if (placeInLine(turn) === place) walk(crossing, turn);
  }
  return ways;
}

function placeInLine(turn: Turn): number {
  if (!turn.job) return LAST_PLACE;
  const waited = waitedBy(turn);
  return waited >= LONG_OVERDUE ? 0 : waited >= OVERDUE ? 1 : 2;
}

/** Takes the best step that can be had, or waits. Says whether the creep moves. */
function walk(crossing: Crossing, turn: Turn): boolean {
  const way = crossing.ways[turn.index];
  if (turn.next !== null) return true;
  if (!way || !canMove(turn) || crossing.states[turn.index] !== 'fresh') return false;
  crossing.states[turn.index] = 'asking';
  const steps = stepsFor(crossing, turn, way);
  let limit = Infinity;
  for (let step = bestOf(steps, limit); step; step = bestOf(steps, limit)) {
    if (askFor(crossing, turn, way, step.tile)) {
      send(crossing, turn, step.tile);
      break;
    }
    // Another step is worth taking only if it loses less than waiting for this one.
    limit = Math.min(limit, step.score + waitFor(crossing, turn, step.tile) + 0.5);
    step.score = Infinity;
  }
  crossing.states[turn.index] = 'done';
  return turn.next !== null;
}

function bestOf(steps: readonly Step[], limit: number): Step | null {
  let best: Step | null = null;
  for (const step of steps) if (step.score < (best?.score ?? limit)) best = step;
  return best;
}

/** Every step gets nearer, or leads to a clear one that does. So no creep walks to and fro. */
function stepsFor(crossing: Crossing, turn: Turn, way: Way): Step[] {
  const { board } = crossing;
  const { terrain } = board.world;
  const { chart } = turn;
  const here = way.field(turn.tile);
  const around = chart.tilesAround(turn.tile, 1);
  const stepTo = (tile: number, there: number): Step => {
    const loss = there + (chart.costs[tile] ?? 0) - here;
    const looks = crookedness(terrain, turn.tile, tile, way.goal);
    return { tile, score: loss + looks + disturbance(crossing, tile) };
  };
  const steps: Step[] = [];
  for (const tile of around) {
    const there = way.field(tile);
    if (there < here) steps.push(stepTo(tile, there));
  }
  const best = bestOf(steps, Infinity);
  if (best && isClear(crossing, best.tile)) return steps;
  for (const tile of around) {
    const there = way.field(tile);
    if (tile === turn.tile || there < here || !isClear(crossing, tile)) continue;
    if (leadsOn(crossing, turn, way, tile)) steps.push(stepTo(tile, there));
  }
  return steps;
}

function leadsOn(
  crossing: Crossing,
  { chart, tile: from }: Turn,
  { field }: Way,
  side: number,
): boolean {
  const here = field(from);
  const there = field(side);
  for (const tile of chart.tilesAround(side, 1)) {
    const time = field(tile);
    if (time < here && time + (chart.costs[tile] ?? 0) === there && isClear(crossing, tile))
      return true;
  }
  return false;
}

function disturbance({ board, ways, states }: Crossing, tile: number): number {
  const other = board.occupants[tile];
  if (!other || other.next !== null) return 0;
  // Swapping with one that has long been asking lets it through at last.
  if (states[other.index] === 'asking') return waitedBy(other) >= OVERDUE ? -1 : 0;
  if (ways[other.index] || !canMove(other)) return PAST_WALKER;
  return other.job ? PAST_WORKER : PAST_IDLER;
}

/** How long a tile that cannot be had now is likely to stay so. */
function waitFor({ board }: Crossing, turn: Turn, tile: number): number {
  const other = board.occupants[tile];
  return (other?.creep.fatigue ? restOf(other) : 1) + waitedBy(turn);
}

/** Whether a creep can have a tile, once whoever stands there has been asked to move. */
function askFor(crossing: Crossing, turn: Turn, way: Way, tile: number): boolean {
  const { board, states, taken, ways } = crossing;
  if (taken.has(tile)) return false;
  const other = board.occupants[tile];
  if (!other || other.next !== null) return true;
  // One that is still asking waits, through the others, on this creep: they swap, or go round.
  if (states[other.index] === 'asking') return maySwap(turn, other);
  if (!canMove(other)) return false;
  if (walk(crossing, other)) return !taken.has(tile);
  if (other.job && ways[other.index]) return false;
  return mayDisturb(turn, other) && stepAside(crossing, other, turn, way);
}

/** Without a job, a creep disturbs only those that it has to pass on its way to a queue. */
function mayDisturb({ job, waitsBy }: Turn, other: Turn): boolean {
  if (job) return true;
  if (!waitsBy || waitsBy.id === other.waitsBy?.id) return false;
  return rangeBetween(other.creep, waitsBy) > QUEUE_RANGE;
}
