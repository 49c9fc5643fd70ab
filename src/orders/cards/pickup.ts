import { DEED_RANGE } from '../../world/intents/checks.ts';
import { isRemains } from '../../world/state/things.ts';
import type { Card } from '../card.ts';
import type { Target } from '../choosing/targets.ts';
import { checkFetch, energyOnArrival, fetchFrom, timeToFill } from '../energy/fetching.ts';
import { inflowTo } from '../energy/ledger.ts';

export const PICK_UP: Card = {
  isForCreeps: true,
  needs: ['carry'],
  kinds: ['any'],
  choices: ['nearest', 'fullest', 'nearFlag'],
  pins: ['tile', 'flag', 'source'],
  obvious: { kind: 'any', choose: 'nearest' },
  role: 'gather',
  takesPiles: true,
  range: DEED_RANGE.pickup,
  isSeated: false,
  pool: ({ world, feeds }) => {
    const piles: Target[] = [...world.piles];
    for (const { into } of feeds) if (into.type === 'energy' && into.energy === 0) piles.push(into);
    for (const remains of [...world.remains]) if (remains.energy > 0) piles.push(remains);
    return piles;
  },
  check: checkFetch,
  delay: timeToFill,
  amount: (board, pile, eta) => {
    const energy = energyOnArrival(board, pile, eta);
    if ((pile.type !== 'tile' && isRemains(pile)) || inflowTo(board, pile) > 0) return energy;
    // A pile loses at least one energy a tick.
    return energy - eta;
  },
  objectionIfGone: 'rots',
  expectedWait: (board, _agent, pile) => (inflowTo(board, pile) > 0 ? 0 : Infinity),
  act: fetchFrom,
};
