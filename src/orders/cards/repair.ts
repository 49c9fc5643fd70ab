import { REPAIR_POWER } from '../../world/body.ts';
import { DEED_RANGE } from '../../world/checks.ts';
import { STRUCTURE_TYPES } from '../../world/things.ts';
import type { Board } from '../board.ts';
import type { Card } from '../card.ts';
import { refusalAt, spend, workOn } from '../ledger.ts';
import { isOfKind, type Target } from '../targets.ts';

/** A repair starts below this share of a building's hits, and goes on until it is whole. */
const WORN = 0.75;

export const REPAIR: Card = {
  title: 'Repair',
  help: 'Mend a building that has lost a quarter of its hits.',
  isForCreeps: true,
  buildings: ['tower'],
  needs: ['work', 'carry'],
  kinds: [
    'any',
    'road',
    'container',
    'spawn',
    'extension',
    'storage',
    'tower',
    'link',
    'constructedWall',
    'rampart',
  ],
  choices: ['nearest', 'weakest', 'nearFlag'],
  pins: STRUCTURE_TYPES,
  obvious: { kind: 'any', choose: 'nearest' },
  words: { link: '', anything: 'building', going: 'Carrying energy to', doing: 'Repairing' },
  role: 'spend',
  range: DEED_RANGE.repair,
  isSeated: true,
  pool: (board, kind) =>
    [...board.world.structures].filter(
      (each) => isOfKind(each.type, kind) && !('owner' in each && each.owner !== 'me'),
    ),
  check: (board, turn, target) => {
    const share = turn.job?.target === target && turn.job.duty.action === 'repair' ? 1 : WORN;
    if (!('hitsMax' in target) || target.hits >= target.hitsMax * share) return 'sound';
    return refusalAt(board, turn, 'repair', target);
  },
  // Walls and ramparts can take more energy than a colony will ever have.
  rank: (_board, _turn, { type }) => (type === 'constructedWall' || type === 'rampart' ? 1 : 0),
  amount: energyToMend,
  act: (board, turn, target) => {
    const stroke = Math.min(turn.parts.work, energyToMend(board, target));
    return spend(board, turn, 'repair', target, stroke);
  },
};

function energyToMend(board: Board, target: Target): number {
  if (!('hitsMax' in target)) return 0;
  return Math.ceil((target.hitsMax - target.hits) / REPAIR_POWER) - workOn(board, target);
}
