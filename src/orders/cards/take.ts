import { DEED_RANGE } from '../../world/intents/checks.ts';
import { type Board, suppose, type Turn } from '../blackboard/blackboard.ts';
import type { Card } from '../card.ts';
import type { Duty } from '../blackboard/colony.ts';
import { checkFetch, energyOnArrival, fetchFrom, timeToFill } from '../energy/fetching.ts';
import { withLoad } from '../energy/ledger.ts';
import { endOf } from '../energy/links.ts';
import { canSpend, isJob, tryToStart } from '../choosing/start-card.ts';
import { hasCardFor, isBySource, isDepot, isSpawnStore, isStockpile, storesOf } from '../energy/stores.ts';
import type { Target } from '../choosing/targets.ts';
import { paceOf } from '../traffic/travel.ts';

/** Ticks. Energy turns up at a mine much sooner than anywhere else. */
const AWAY_FROM_MINE = 200;

export const TAKE: Card = {
  title: 'Take',
  help: 'Fill up from a container or the storage, or loot a tombstone or ruin.',
  isForCreeps: true,
  needs: ['carry'],
  kinds: ['any', 'container', 'storage', 'link', 'spawn'],
  choices: ['nearest', 'fullest', 'emptiest', 'nearFlag'],
  pins: ['container', 'storage', 'link', 'spawn', 'extension'],
  obvious: { kind: 'any', choose: 'nearest' },
  words: { link: 'from', anything: 'store', going: 'Walking to', doing: 'Taking energy from' },
  role: 'gather',
  range: DEED_RANGE.withdraw,
  isSeated: false,
  pool: (board, kind) => (kind === 'any' ? stockpilesAndLoot(board) : storesOf(board, kind)),
  check: (board, turn, store, duty) => {
    if (isSender(board, store, duty)) return 'sends';
    const objection = checkFetch(board, turn, store);
    if (objection || !isReserve(board, turn, store, duty)) return objection;
    const creep = withLoad(turn.creep, turn.creep.capacity);
    const chart = board.charts(paceOf({ creep, parts: turn.parts }));
    const laden = suppose(turn, { creep, chart, job: null, origin: store });
    if (isUnaskedDepot(board, store, duty)) return canUseUp(board, laden) ? null : 'isGoal';
    return canSpend(board, laden) ? null : 'noUse';
  },
  rank: (board, turn, store, duty) => (isReserve(board, turn, store, duty) ? 1 : 0),
  delay: timeToFill,
  amount: energyOnArrival,
  lull: (board, _turn, store, duty) => {
    if (store.type === 'tombstone' || store.type === 'ruin' || isSender(board, store, duty))
      return Infinity;
    return isBySource(board, store) ? 0 : AWAY_FROM_MINE;
  },
  act: fetchFrom,
};

function stockpilesAndLoot(board: Board): Target[] {
  const targets: Target[] = storesOf(board, 'any').filter(isStockpile);
  for (const remains of [...board.world.remains]) if (remains.energy > 0) targets.push(remains);
  return targets;
}

function isSender(board: Board, store: Target, { pin }: Duty): boolean {
  return store.type === 'link' && pin === null && endOf(board, store) === 'sends';
}

/** The goal's store, or a stockpile that the creep itself fills. It draws on that last, and only for a use in sight. */
function isReserve(board: Board, turn: Turn, store: Target, duty: Duty): boolean {
  if (isUnaskedDepot(board, store, duty)) return true;
  return (
    duty.pin === null &&
    isStockpile(store) &&
    !isBySource(board, store) &&
    hasCardFor(board, turn, 'deliver', store)
  );
}

function isUnaskedDepot(board: Board, store: Target, { kind, pin }: Duty): boolean {
  return kind === 'any' && pin === null && isStockpile(store) && isDepot(board, store);
}

/** Whether a load would be spent for good. Energy that is only passed on finds its way back to the goal. */
function canUseUp(board: Board, turn: Turn): boolean {
  for (const duty of turn.routine?.duties ?? []) {
    const result = duty.card.role === 'spend' && tryToStart(board, turn, duty);
    if (!result || !isJob(result)) continue;
    if (duty.action !== 'deliver') return duty.action !== 'drop';
    return isSpawnStore(result.target) || result.target.type === 'tower';
  }
  return false;
}
