import { isActive } from '../../world/state/active.ts';
import { ofType } from '../../world/state/lookup.ts';
import type { Store } from '../../world/state/things.ts';
import { rangeBetween, sameTile } from '../../world/state/tile.ts';
import type { Agent, Blackboard } from '../blackboard/blackboard.ts';
import { dropsOnTheSpot } from '../blackboard/colony.ts';
import { select } from '../blackboard/side-layout.ts';
import { candidatesFor, findCandidate, PILE_REACH, type Target } from '../choosing/targets.ts';
import type { Action, Kind } from '../order.ts';

const MINE_RANGE = 2;

/** One side's working stores of one kind. A link is used only by a card that names it. */
export function storesOf(board: Blackboard, kind: Kind): readonly Store[] {
  return kind === 'spawn' ? board.spawnStores : select(board, kind, findStores);
}

export function stockpilesOf(board: Blackboard): Store[] {
  return select(board, 'any', findStockpiles);
}

function findStores({ world, colony, spawnStores }: Blackboard, kind: Kind): Store[] {
  const others = ofType(world.structures, 'container', 'storage', 'tower', 'link').filter(
    (each) => each.type === 'container' || (each.owner === colony.owner && isActive(world, each)),
  );
  return [...spawnStores, ...others].filter(({ type }) =>
    kind === 'any' ? type !== 'link' : type === kind,
  );
}

function findStockpiles(board: Blackboard): Store[] {
  return findStores(board, 'any').filter(isStockpile);
}

export function isSpawnStore({ type }: Target): boolean {
  return type === 'spawn' || type === 'extension';
}

/** A store that keeps energy for later, as opposed to one that uses it. */
export function isStockpile({ type }: Target): boolean {
  return type === 'container' || type === 'storage';
}

/**
 * How far along its way energy is in a stockpile. It runs from the sources through containers to
 * the storage, and last of all to where the level wants it.
 */
export function depthOf(board: Blackboard, store: Target): number {
  const { depths } = board.layout;
  let depth = depths.get(store.id);
  if (depth === undefined) {
    depth = measureDepth(board, store);
    depths.set(store.id, depth);
  }
  return depth;
}

function measureDepth(board: Blackboard, store: Target): number {
  if (isDepot(board, store)) return Infinity;
  if (store.type === 'storage') return storageDepth(board);
  let range = storageDepth(board) - 1;
  for (const source of board.world.sources) range = Math.min(range, rangeBetween(source, store));
  return range;
}

export function storageDepth({ world }: Blackboard): number {
  return world.terrain.tiles.length;
}

export function isDepot({ colony }: Blackboard, store: Target): boolean {
  return colony.depot !== null && sameTile(colony.depot, store);
}

/** Whether a store is at a mine: where a source's energy first lands. */
export function isBySource(board: Blackboard, store: Target): boolean {
  return (
    (store.type === 'container' || store.type === 'link') && depthOf(board, store) <= MINE_RANGE
  );
}

/** Whether one of the creep's own cards with that action names the target. */
export function hasCardFor(
  board: Blackboard,
  agent: Agent,
  action: Action,
  target: Target,
): boolean {
  for (const order of agent.behaviour?.orders ?? []) {
    if (order.action === action && findCandidate(board, order, agent.creep, target.id)) return true;
  }
  return false;
}

/** Whether one of the creep's own cards carries energy to that place to drop it. */
export function isOwnDrop(board: Blackboard, agent: Agent, target: Target): boolean {
  for (const order of agent.behaviour?.orders ?? []) {
    if (order.action !== 'drop' || dropsOnTheSpot(order)) continue;
    const places = candidatesFor(board, order, agent.creep);
    // With several flags to choose from, it carries from one to another.
    if (places.length === 1 && places.every((each) => rangeBetween(each, target) <= PILE_REACH)) {
      return true;
    }
  }
  return false;
}
