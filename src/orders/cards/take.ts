import { DEED_RANGE } from '../../world/checks.ts';
import type { Board, Turn } from '../board.ts';
import type { Card } from '../card.ts';
import type { Duty } from '../colony.ts';
import { checkFetch, energyOnArrival, fetchFrom, timeToFill } from '../fetching.ts';
import { withLoad } from '../ledger.ts';
import { canSpend } from '../starting.ts';
import { hasCardFor, isMine, isStockpile, storesOf } from '../stores.ts';
import type { Target } from '../targets.ts';

/** Ticks. Energy turns up at a mine much sooner than anywhere else. */
const AWAY_FROM_MINE = 200;

export const TAKE: Card = {
  title: 'Take',
  help: 'Fill up from a container or the storage.',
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
  pool: (board, kind) =>
    kind === 'any' ? storesOf(board, kind).filter(isStockpile) : storesOf(board, kind),
  check: (board, turn, store, duty) => {
    const objection = checkFetch(board, turn, store);
    if (objection || !isReserve(board, turn, store, duty)) return objection;
    const creep = withLoad(turn.creep, turn.creep.capacity);
    return canSpend(board, { ...turn, creep, chart: null, job: null, origin: store })
      ? null
      : 'noUse';
  },
  rank: (board, turn, store, duty) => (isReserve(board, turn, store, duty) ? 1 : 0),
  delay: timeToFill,
  amount: energyOnArrival,
  lull: (board, _turn, store) => (isMine(board, store) ? 0 : AWAY_FROM_MINE),
  act: fetchFrom,
};

/** A stockpile that the creep itself fills. It draws on that last, and only for a use in sight. */
function isReserve(board: Board, turn: Turn, store: Target, duty: Duty): boolean {
  return (
    duty.pin === null &&
    isStockpile(store) &&
    !isMine(board, store) &&
    hasCardFor(board, turn, 'deliver', store)
  );
}
