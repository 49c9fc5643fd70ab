import { DIRECTIONS, directionTo, OFFSETS, type Tile } from '../world/tile.ts';
import { cellOf, IMPASSABLE, SIZE, tileOfCell } from './protocol.ts';

export interface Goal extends Tile {
  readonly range: number;
}

interface Query {
  readonly start: number;
  readonly goals: readonly Goal[];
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
const STEPS = DIRECTIONS.map((direction) => OFFSETS[direction]);

/** A* that always finds a cheapest route. The function keeps its working memory between searches. */
export function createSearch(): (query: Query) => Route {
  const spent = new Int32Array(CELLS);
  const cameFrom = new Int16Array(CELLS);
  const isDone = new Uint8Array(CELLS);

  return ({ start, goals, flee, costs, cheapest, maxVisits, maxCost }) => {
    spent.fill(-1);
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
      for (const step of STEPS) {
        const toX = x + step.x;
        const toY = y + step.y;
        if (isOnEdge && (isEdge(toX, toY) || Math.min(toX, toY) < 0 || Math.max(toX, toY) >= SIZE))
          continue;
        const next = cellOf(toX, toY);
        const price = costs[next] ?? 0;
        const known = spent[next] ?? 0;
        if (price < IMPASSABLE && (known < 0 || cost + price < known))
          reach(toX, toY, cell, cost + price);
      }
    }

    let directions = '';
    for (let cell = best.cell; cell !== start; cell = cameFrom[cell] ?? start) {
      const before = tileOfCell(cameFrom[cell] ?? start);
      directions = directionTo(before, tileOfCell(cell)) + directions;
    }
    return { directions, end: best.cell, cost: best.cost, visits, incomplete: best.left > 0 };
  };
}

function isEdge(x: number, y: number): boolean {
  return x === 0 || y === 0 || x === SIZE - 1 || y === SIZE - 1;
}

function stepsLeft(x: number, y: number, goals: readonly Goal[], flee: boolean): number {
  let steps = flee ? 0 : 2 * SIZE;
  for (const goal of goals) {
    const gap = Math.max(Math.abs(goal.x - x), Math.abs(goal.y - y)) - goal.range;
    steps = flee ? Math.max(steps, -gap) : Math.min(steps, gap);
  }
  return Math.max(0, steps);
}

/** Of equally good tiles, the nearest as the crow flies goes first, so that routes look direct. */
function beeline(x: number, y: number, goals: readonly Goal[]): number {
  let squared = PACK - 1;
  for (const goal of goals) squared = Math.min(squared, (goal.x - x) ** 2 + (goal.y - y) ** 2);
  return squared;
}

// A binary heap with the least number at its root.

function push(heap: number[], entry: number): void {
  let place = heap.length;
  while (place > 0) {
    const parent = (place - 1) >> 1;
    const above = heap[parent] ?? 0;
    if (above <= entry) break;
    heap[place] = above;
    place = parent;
  }
  heap[place] = entry;
}

function pop(heap: number[]): number {
  const least = heap[0] ?? 0;
  const entry = heap.pop() ?? 0;
  if (heap.length === 0) return least;
  let place = 0;
  for (let child = 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && (heap[child + 1] ?? 0) < (heap[child] ?? 0)) child++;
    const below = heap[child] ?? 0;
    if (entry <= below) break;
    heap[place] = below;
    place = child;
  }
  heap[place] = entry;
  return least;
}
