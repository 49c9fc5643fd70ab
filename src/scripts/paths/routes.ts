import type { Owner } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import { IMPASSABLE, MODE, SIZE } from '../protocol.ts';
import type { Arguments } from '../vm/vm.ts';
import { createSearch, type PathGoal } from './a-star.ts';
import { groundCosts, markRoom, overlay, terrainMasks } from './costs.ts';

/** Answers the guest's questions about the ground and the ways across it. */
interface Routes {
  terrain(world: World): Uint8Array;
  costs(world: World, mode: number): Uint8Array;
  search(world: World, args: Arguments): string;
}

/** Scripts choose `maxOps` for a search that leaps along open ground. Ours visits each tile. */
const VISITS_PER_OP = 10;

/** How many pairs of a plain and a swamp cost are remembered. */
const MAX_GROUNDS = 16;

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
  const grounds = new Map<number, Uint8Array>();
  const ground = (world: World, plainCost: number, swampCost: number): Uint8Array => {
    const key = plainCost * IMPASSABLE + swampCost;
    const costs = grounds.get(key) ?? groundCosts(terrain(world), plainCost, swampCost);
    if (grounds.size < MAX_GROUNDS) grounds.set(key, costs);
    return costs.slice();
  };
  return {
    terrain,
    costs(world, mode): Uint8Array {
      charge(SEARCH_COST);
      return markRoom(new Uint8Array(SIZE * SIZE), world, owner, mode);
    },
    search(world, args): string {
      const goals = readGoals(args.text(1));
      const mode = args.number(2);
      const price = (index: number): number => whole(args.number(index), 1, IMPASSABLE - 1);
      const costs = ground(world, price(3), price(4));
      let cheapest = Math.min(price(3), price(4));
      if (mode & MODE.matrix) cheapest = Math.min(cheapest, overlay(costs, args.bytes(7)));
      else if (mode & MODE.room) {
        markRoom(costs, world, owner, mode);
        if (world.structures.some(({ type }) => type === 'road')) cheapest = 1;
      }
      const route = search({
        start: whole(args.number(0), 0, costs.length - 1),
        goals,
        flee: (mode & MODE.flee) !== 0,
        costs,
        cheapest,
        maxVisits: args.number(5) * VISITS_PER_OP,
        maxCost: args.number(6),
      });
      const area = goals.reduce((sum, { range }) => sum + (range + 1) ** 2, 0);
      charge(SEARCH_COST + area + route.visits * (VISIT_COST + goals.length));
      const ops = Math.ceil(route.visits / VISITS_PER_OP);
      return `${route.cost},${ops},${Number(route.incomplete)},${route.end},${route.directions}`;
    },
  };
}

function readGoals(text: string): PathGoal[] {
  const numbers = text.split(',', 3 * SIZE * SIZE).map(Number);
  const goals: PathGoal[] = [];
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
