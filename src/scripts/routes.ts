import type { Owner } from '../world/things.ts';
import type { World } from '../world/world.ts';
import { markRoom, stepCosts, terrainMasks } from './costs.ts';
import type { Arguments } from './machine.ts';
import { IMPASSABLE, MODE, SIZE } from './protocol.ts';
import { createSearch, type Goal } from './search.ts';

/** Answers the guest's questions about the ground and the ways across it. */
export interface Routes {
  terrain(world: World): Uint8Array;
  costs(world: World, mode: number): Uint8Array;
  search(world: World, args: Arguments): string;
}

/** Scripts choose `maxOps` for a search that leaps along open ground. Ours visits each tile. */
const VISITS_PER_OP = 10;

// In fuel.
const SEARCH_COST = 3000;
const VISIT_COST = 10;

export function createRoutes(owner: Owner, charge: (fuel: number) => void): Routes {
  const search = createSearch();
  let masks: Uint8Array | undefined;
  const terrain = (world: World): Uint8Array => {
    masks ??= terrainMasks(world.terrain);
    return masks;
  };
  const costs = (world: World, mode: number): Uint8Array => {
    charge(SEARCH_COST);
    const matrix = new Uint8Array(SIZE * SIZE);
    return mode & MODE.room ? markRoom(matrix, world, owner, mode) : matrix;
  };
  return {
    terrain,
    costs,
    search(world, args): string {
      const goals = readGoals(args.text(1));
      const mode = args.number(2);
      const matrix = costs(world, mode);
      if (mode & MODE.matrix) matrix.set(args.bytes(7).subarray(0, matrix.length));
      const price = (index: number): number => whole(args.number(index), 1, IMPASSABLE - 1);
      const route = search({
        start: whole(args.number(0), 0, matrix.length - 1),
        goals,
        flee: (mode & MODE.flee) !== 0,
        costs: stepCosts(terrain(world), matrix, price(3), price(4)),
        maxVisits: args.number(5) * VISITS_PER_OP,
        maxCost: args.number(6),
      });
      charge(route.visits * (VISIT_COST + goals.length));
      const ops = Math.ceil(route.visits / VISITS_PER_OP);
      return `${route.cost},${ops},${Number(route.incomplete)},${route.end},${route.directions}`;
    },
  };
}

function readGoals(text: string): Goal[] {
  const numbers = text.split(',', 3 * SIZE * SIZE).map(Number);
  const goals: Goal[] = [];
  for (let at = 0; at + 2 < numbers.length; at += 3) {
    const [x = 0, y = 0, range = 0] = numbers.slice(at, at + 3);
    goals.push({
      x: whole(x, 0, SIZE - 1),
      y: whole(y, 0, SIZE - 1),
      range: whole(range, 0, SIZE),
    });
  }
  return goals;
}

function whole(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, Math.floor(value) || 0));
}
