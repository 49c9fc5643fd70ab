import { TRICKLE_LIMIT } from '../../world/mechanics/life/spawn-energy.ts';
import type { Agent, Blackboard } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { unmetCondition } from '../choosing/conditions.ts';
import { candidatesFor, type Target } from '../choosing/targets.ts';
import { energyIn, inflowTo } from '../energy/ledger.ts';
import { hasCardFor, isBySource, isSpawnStore } from '../energy/stores.ts';
import { travelTime } from '../traffic/travel.ts';

/** How full the spawns and extensions can get with the creeps that live now, up to `enough`. */
export function reachableEnergy(board: Blackboard, enough: number): number {
  if (enough <= TRICKLE_LIMIT) return TRICKLE_LIMIT;
  const supplied = new Set<Target>();
  let energy = 0;
  for (const store of board.spawnStores) energy += store.energy;
  for (const agent of board.agents) {
    if (agent.creep.capacity === 0 || !agent.behaviour?.orders.some(isDeliver)) continue;
    const deliveries = deliveriesOf(board, agent);
    if (deliveries.length === 0 || !hasIncome(board, agent)) continue;
    for (const order of deliveries) {
      for (const store of candidatesFor(board, order, agent.creep)) {
        if (store.type !== 'spawn' && store.type !== 'extension') continue;
        if (store.energy >= store.capacity || supplied.has(store)) continue;
        if (!canReach(board, agent, order, store)) continue;
        supplied.add(store);
        energy += store.capacity - store.energy;
        if (energy >= enough) return energy;
      }
    }
  }
  return Math.max(energy, TRICKLE_LIMIT);
}

function isDeliver({ action }: ResolvedOrder): boolean {
  return action === 'deliver';
}

/** A creep's cargo changes as it works, so a condition on that does not rule a card out. */
function ordersInForce({ world }: Blackboard, { behaviour, creep }: Agent): ResolvedOrder[] {
  return (behaviour?.orders ?? []).filter(({ when }) => {
    if (when.length === 0) return true;
    const lasting = when.filter(({ test }) => test !== 'cargo');
    return !unmetCondition(world, creep, lasting);
  });
}

/** The Deliver cards that a load can get to, past those that would always take all of it. */
function deliveriesOf(board: Blackboard, agent: Agent): ResolvedOrder[] {
  const deliveries: ResolvedOrder[] = [];
  for (const order of ordersInForce(board, agent)) {
    if (isDeliver(order)) deliveries.push(order);
    if (order.when.length === 0 && isBottomless(board, agent, order)) break;
  }
  return deliveries;
}

function isBottomless(board: Blackboard, agent: Agent, order: ResolvedOrder): boolean {
  const { action } = order;
  if (order.card.role !== 'spend') return false;
  return candidatesFor(board, order, agent.creep).some(
    (target) =>
      (action === 'drop' ||
        (action === 'deliver' && target.type === 'storage') ||
        (action === 'upgrade' && agent.parts.work > 0)) &&
      canReach(board, agent, order, target),
  );
}

function canReach(board: Blackboard, agent: Agent, order: ResolvedOrder, target: Target): boolean {
  return travelTime(board, agent, target, order.card.range) < Infinity;
}

function hasIncome(board: Blackboard, agent: Agent): boolean {
  if (agent.creep.energy > 0 || canHarvest(board, agent)) return true;
  const fetches = ordersInForce(board, agent).filter(
    ({ card, action }) => card.role === 'gather' && action !== 'harvest',
  );
  const hasStock = fetches.some((order) =>
    candidatesFor(board, order, agent.creep).some(
      (target) =>
        !isSpawnStore(target) &&
        energyIn(board, target) + inflowTo(board, target) > 0 &&
        canReach(board, agent, order, target),
    ),
  );
  return hasStock || board.agents.some((other) => other !== agent && feeds(board, other, fetches));
}

function canHarvest(board: Blackboard, agent: Agent): boolean {
  return (
    agent.parts.work > 0 &&
    ordersInForce(board, agent).some(
      (order) =>
        order.action === 'harvest' &&
        candidatesFor(board, order, agent.creep).some((source) =>
          canReach(board, agent, order, source),
        ),
    )
  );
}

/** Whether a creep harvests, and leaves its energy where cards such as these would find it. */
function feeds(board: Blackboard, harvester: Agent, fetches: readonly ResolvedOrder[]): boolean {
  if (!canHarvest(board, harvester)) return false;
  const orders = ordersInForce(board, harvester);
  if (orders.some(({ action, kind }) => action === 'deliver' && kind === 'creep')) return true;
  const spills = harvester.creep.capacity === 0 || orders.some(({ action }) => action === 'drop');
  return fetches.some((order) => {
    if (order.card.takesPiles) return spills;
    const stores = candidatesFor(board, order, harvester.creep).filter(
      (each) => !isSpawnStore(each),
    );
    if (spills) return stores.some((store) => isBySource(board, store));
    return stores.some((store) => hasCardFor(board, harvester, 'deliver', store));
  });
}
