import { directionTo, type Tile } from '../../world/state/tile.ts';
import { cellOf, IMPASSABLE, SIZE, tileOfCell } from '../protocol.ts';
import { pop, push } from './heap.ts';

export interface PathGoal extends Tile {
  readonly range: number;
}

interface Query {
  readonly start: number;
  readonly goals: readonly PathGoal[];
  /** Get out of the range of every goal, and not into that of one. */
  readonly flee: boolean;
  /** The cost of a step onto each cell, from 1 to `IMPASSABLE`. */
  readonly costs: Uint8Array;
  /** No step costs less. */
  readonly cheapest: number;
  readonly maxVisits: number;
  readonly maxCost: number;
}

interface Route {
  /** One digit for each step. */
  readonly directions: string;
  readonly end: number;
  readonly cost: number;
  readonly visits: number;
  /** No goal was reached, and the route ends as near to one as the search came. */
  readonly incomplete: boolean;
}

const CELLS = SIZE * SIZE;
/** More than any cell, and than any squared distance. A queue entry packs both under its estimate. */
const PACK = 8192;
const MAX_SLACK = 3;
const UNREACHED = 2 ** 30;

/** A* that always finds a cheapest route. The function keeps its working memory between searches. */
export function createSearch(): (query: Query) => Route {
  const spent = new Int32Array(CELLS);
  const cameFrom = new Int16Array(CELLS);
  const isDone = new Uint8Array(CELLS);

  return (query) => {
    const { start, flee, costs, cheapest, maxVisits, maxCost } = query;
    const { goals, slack } = flee ? { goals: query.goals, slack: 0 } : loosen(query);
    spent.fill(UNREACHED);
    isDone.fill(0);
    const queue: number[] = [];

    const reach = (x: number, y: number, from: number, cost: number): void => {
      const cell = cellOf(x, y);
      const estimate = cost + cheapest * stepsLeft(x, y, goals, flee);
      if (estimate > maxCost) return;
      spent[cell] = cost;
      cameFrom[cell] = from;
      push(queue, (estimate * PACK + (flee ? 0 : beeline(x, y, goals))) * PACK + cell);
    };

    const origin = tileOfCell(start);
    reach(origin.x, origin.y, start, 0);
    let best = { cell: start, left: stepsLeft(origin.x, origin.y, goals, flee), cost: 0 };
    let visits = 0;
    while (queue.length > 0 && best.left > 0 && visits < maxVisits) {
      const cell = pop(queue) % PACK;
      if (isDone[cell]) continue;
      isDone[cell] = 1;
      visits++;
      const { x, y } = tileOfCell(cell);
      const cost = spent[cell] ?? 0;
      const left = stepsLeft(x, y, goals, flee);
      if (left < best.left) best = { cell, left, cost };
      // The edge is the way out of the room, so no route runs along it or through it.
      const isOnEdge = isEdge(x, y);
      if (isOnEdge && cell !== start) continue;
      for (let toX = Math.max(0, x - 1); toX <= x + 1 && toX < SIZE; toX++) {
        for (let toY = Math.max(0, y - 1); toY <= y + 1 && toY < SIZE; toY++) {
          const next = cellOf(toX, toY);
          const price = costs[next] ?? IMPASSABLE;
          if (price === IMPASSABLE || cost + price >= (spent[next] ?? 0)) continue;
          if (!isOnEdge || !isEdge(toX, toY)) reach(toX, toY, cell, cost + price);
        }
      }
    }

    let directions = '';
    for (let cell = best.cell; cell !== start; cell = cameFrom[cell] ?? start) {
      const before = tileOfCell(cameFrom[cell] ?? start);
      directions = directionTo(before, tileOfCell(cell)) + directions;
    }
    return {
      directions,
      end: best.cell,
      cost: best.cost,
      visits,
      incomplete: best.left + slack > 0,
    };
  };
}

/**
 * Widens the goals' ranges until one has a free tile, and drops those that still have none. A source
 * with a creep on every side would otherwise make each search cross the whole room.
 */
function loosen({ goals, costs, start }: Query): { goals: readonly PathGoal[]; slack: number } {
  const hasFreeTile = ({ x, y, range }: PathGoal): boolean => {
    for (let atX = Math.max(0, x - range); atX <= x + range && atX < SIZE; atX++) {
      for (let atY = Math.max(0, y - range); atY <= y + range && atY < SIZE; atY++) {
        const cell = cellOf(atX, atY);
        if (costs[cell] !== IMPASSABLE || cell === start) return true;
      }
    }
    return false;
  };
  for (let slack = 0; slack <= MAX_SLACK; slack++) {
    const open = goals
      .map(({ x, y, range }) => ({ x, y, range: range + slack }))
      .filter(hasFreeTile);
    if (open.length > 0) return { goals: open, slack };
  }
  return { goals, slack: 0 };
}

function isEdge(x: number, y: number): boolean {
  return x === 0 || y === 0 || x === SIZE - 1 || y === SIZE - 1;
}

function stepsLeft(x: number, y: number, goals: readonly PathGoal[], flee: boolean): number {
  let steps = flee ? 0 : 2 * SIZE;
  for (const goal of goals) {
    const gap = Math.max(Math.abs(goal.x - x), Math.abs(goal.y - y)) - goal.range;
    steps = flee ? Math.max(steps, -gap) : Math.min(steps, gap);
  }
  return Math.max(0, steps);
}

/** Of equally good tiles, the nearest as the crow flies goes first, so that routes look direct. */
function beeline(x: number, y: number, goals: readonly PathGoal[]): number {
  let squared = PACK - 1;
  for (const goal of goals) squared = Math.min(squared, (goal.x - x) ** 2 + (goal.y - y) ** 2);
  return squared;
}
