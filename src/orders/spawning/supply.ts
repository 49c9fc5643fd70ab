import { TRICKLE_LIMIT } from '../../world/mechanics/life/spawn-energy.ts';
import type { Board, Turn } from '../blackboard/blackboard.ts';
import type { Duty } from '../blackboard/colony.ts';
import { unmetCondition } from '../choosing/conditions.ts';
import { energyIn, inflowTo } from '../energy/ledger.ts';
import { hasCardFor, isBySource, isSpawnStore } from '../energy/stores.ts';
import { candidatesFor, type Target } from '../choosing/targets.ts';
import { travelTime } from '../traffic/travel.ts';

/** How full the spawns and extensions can get with the creeps that live now, up to `enough`. */
export function reachableEnergy(board: Board, enough: number): number {
  if (enough <= TRICKLE_LIMIT) return TRICKLE_LIMIT;
  const supplied = new Set<Target>();
  let energy = 0;
  for (const store of board.spawnStores) energy += store.energy;
  for (const turn of board.turns) {
    if (turn.creep.capacity === 0) continue;
    const deliveries = deliveriesOf(board, turn);
    if (deliveries.length === 0 || !hasIncome(board, turn)) continue;
    for (const duty of deliveries) {
      for (const store of candidatesFor(board, duty, turn.creep)) {
        if (store.type !== 'spawn' && store.type !== 'extension') continue;
        if (store.energy >= store.capacity || supplied.has(store)) continue;
        if (!canReach(board, turn, duty, store)) continue;
        supplied.add(store);
        energy += store.capacity - store.energy;
        if (energy >= enough) return energy;
      }
    }
  }
  return Math.max(energy, TRICKLE_LIMIT);
}

/** A creep's cargo changes as it works, so a condition on that does not rule a card out. */
function dutiesInForce({ world }: Board, { routine, creep }: Turn): Duty[] {
  return (routine?.duties ?? []).filter(({ when }) => {
    const lasting = when.filter(({ test }) => test !== 'cargo');
    return !unmetCondition(world, creep, lasting);
  });
}

/** The Deliver cards that a load can get to, past those that would always take all of it. */
function deliveriesOf(board: Board, turn: Turn): Duty[] {
  const deliveries: Duty[] = [];
  for (const duty of dutiesInForce(board, turn)) {
    if (duty.action === 'deliver') deliveries.push(duty);
    if (duty.when.length === 0 && isBottomless(board, turn, duty)) break;
  }
  return deliveries;
}

function isBottomless(board: Board, turn: Turn, duty: Duty): boolean {
  const { action } = duty;
  if (duty.card.role !== 'spend') return false;
  return candidatesFor(board, duty, turn.creep).some(
    (target) =>
      (action === 'drop' ||
        (action === 'deliver' && target.type === 'storage') ||
        (action === 'upgrade' && turn.parts.work > 0)) &&
      canReach(board, turn, duty, target),
  );
}

function canReach(board: Board, turn: Turn, duty: Duty, target: Target): boolean {
  return travelTime(board, turn, target, duty.card.range) < Infinity;
}

function hasIncome(board: Board, turn: Turn): boolean {
  if (turn.creep.energy > 0 || canHarvest(board, turn)) return true;
  const fetches = dutiesInForce(board, turn).filter(
    ({ card, action }) => card.role === 'gather' && action !== 'harvest',
  );
  const hasStock = fetches.some((duty) =>
    candidatesFor(board, duty, turn.creep).some(
      (target) =>
        !isSpawnStore(target) &&
        energyIn(board, target) + inflowTo(board, target) > 0 &&
        canReach(board, turn, duty, target),
    ),
  );
  return hasStock || board.turns.some((other) => other !== turn && feeds(board, other, fetches));
}

function canHarvest(board: Board, turn: Turn): boolean {
  return (
    turn.parts.work > 0 &&
    dutiesInForce(board, turn).some(
      (duty) =>
        duty.action === 'harvest' &&
        candidatesFor(board, duty, turn.creep).some((source) =>
          canReach(board, turn, duty, source),
        ),
    )
  );
}

/** Whether a creep harvests, and leaves its energy where cards such as these would find it. */
function feeds(board: Board, harvester: Turn, fetches: readonly Duty[]): boolean {
  if (!canHarvest(board, harvester)) return false;
  const duties = dutiesInForce(board, harvester);
  if (duties.some(({ action, kind }) => action === 'deliver' && kind === 'creep')) return true;
  const spills = harvester.creep.capacity === 0 || duties.some(({ action }) => action === 'drop');
  return fetches.some((duty) => {
    if (duty.action === 'pickup') return spills;
    const stores = candidatesFor(board, duty, harvester.creep).filter(
      (each) => !isSpawnStore(each),
    );
    if (spills) return stores.some((store) => isBySource(board, store));
    return stores.some((store) => hasCardFor(board, harvester, 'deliver', store));
  });
}
