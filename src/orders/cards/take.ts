import { DEED_RANGE } from '../../world/intents/checks.ts';
import { type Agent, type Blackboard, suppose } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import type { Card } from '../card.ts';
import { canSpend, isJob, tryToStart } from '../choosing/start-card.ts';
import type { Target } from '../choosing/targets.ts';
import { checkFetch, energyOnArrival, fetchFrom, timeToFill } from '../energy/fetching.ts';
import { withLoad } from '../energy/ledger.ts';
import { endOf } from '../energy/links.ts';
import {
  hasCardFor,
  isBySource,
  isDepot,
  isSpawnStore,
  isStockpile,
  stockpilesOf,
  storesOf,
} from '../energy/stores.ts';
import { paceOf } from '../traffic/travel.ts';

/** Ticks. Energy turns up at a mine much sooner than anywhere else. */
const AWAY_FROM_MINE = 200;

export const TAKE: Card = {
  isForCreeps: true,
  needs: ['carry'],
  kinds: ['any', 'container', 'storage', 'link', 'spawn'],
  choices: ['nearest', 'fullest', 'emptiest', 'nearFlag'],
  pins: ['container', 'storage', 'link', 'spawn', 'extension'],
  obvious: { kind: 'any', choose: 'nearest' },
  role: 'gather',
  range: DEED_RANGE.withdraw,
  isSeated: false,
  pool: (board, kind) => (kind === 'any' ? stockpilesAndLoot(board) : storesOf(board, kind)),
  check: (board, agent, store, order) => {
    if (isSender(board, store, order)) return 'sends';
    const objection = checkFetch(board, agent, store, order);
    if (objection || !isReserve(board, agent, store, order)) return objection;
    const creep = withLoad(agent.creep, agent.creep.capacity);
    const costMap = board.costMaps(paceOf({ creep, parts: agent.parts }));
    const laden = suppose(agent, { creep, costMap, job: null, origin: store });
    if (isUnaskedDepot(board, store, order)) return canUseUp(board, laden) ? null : 'isGoal';
    return canSpend(board, laden) ? null : 'noUse';
  },
  rank: (board, agent, store, order) => (isReserve(board, agent, store, order) ? 1 : 0),
  delay: timeToFill,
  amount: energyOnArrival,
  expectedWait: (board, _agent, store, order) => {
    if (store.type === 'tombstone' || store.type === 'ruin' || isSender(board, store, order))
      return Infinity;
    return isBySource(board, store) ? 0 : AWAY_FROM_MINE;
  },
  act: fetchFrom,
};

function stockpilesAndLoot(board: Blackboard): Target[] {
  const targets: Target[] = stockpilesOf(board);
  for (const remains of [...board.world.remains]) if (remains.energy > 0) targets.push(remains);
  return targets;
}

function isSender(board: Blackboard, store: Target, { pin }: ResolvedOrder): boolean {
  return store.type === 'link' && pin === null && endOf(board, store) === 'sends';
}

/** The goal's store, or a stockpile that the creep itself fills. It draws on that last, and only for a use in sight. */
function isReserve(board: Blackboard, agent: Agent, store: Target, order: ResolvedOrder): boolean {
  if (isUnaskedDepot(board, store, order)) return true;
  return (
    order.pin === null &&
    isStockpile(store) &&
    !isBySource(board, store) &&
    hasCardFor(board, agent, 'deliver', store)
  );
}

function isUnaskedDepot(board: Blackboard, store: Target, { kind, pin }: ResolvedOrder): boolean {
  return kind === 'any' && pin === null && isStockpile(store) && isDepot(board, store);
}

/** Whether a load would be spent for good. Energy that is only passed on finds its way back to the goal. */
function canUseUp(board: Blackboard, agent: Agent): boolean {
  for (const order of agent.behaviour?.orders ?? []) {
    const result = order.card.role === 'spend' && tryToStart(board, agent, order);
    if (!result || !isJob(result)) continue;
    if (order.action !== 'deliver') return order.action !== 'drop';
    return isSpawnStore(result.target) || result.target.type === 'tower';
  }
  return false;
}
