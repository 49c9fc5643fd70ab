import { DEED_RANGE } from '../../world/intents/checks.ts';
import {
  isBarrier,
  isStructure,
  STRUCTURE_TYPES,
  type Structure,
} from '../../world/state/things.ts';
import { controllerLevel } from '../../world/state/world.ts';
import { REPAIR_POWER } from '../../world/stats/body.ts';
import type { Agent, Blackboard } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { select } from '../blackboard/side-layout.ts';
import { isOurs } from '../blackboard/sides.ts';
import type { Card } from '../card.ts';
import type { Objection } from '../choosing/reason.ts';
import { candidatesFor, structuresOf, type Target } from '../choosing/targets.ts';
import { refusalAt, spend, workOn } from '../energy/ledger.ts';
import type { Kind } from '../order.ts';
import { travelTime } from '../traffic/travel.ts';

/** A repair starts below this share of a building's hits, and goes on until it is whole. */
export const WORN = 0.75;
/**
 * Walls and ramparts could take more energy than a colony will ever have. They count as whole at
 * this many hits for each level of the controller.
 */
export const BARRIER_STAGE = 5000;
/** A rampart with fewer hits is gone in a few hundred ticks. */
const FRAIL = 1000;
/** The share of its energy that a tower does not spend on raising walls. */
const TOWER_RESERVE = 0.5;

export const REPAIR: Card = {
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
  role: 'spend',
  range: DEED_RANGE.repair,
  isSeated: true,
  pool: (board, kind) => select(board, kind, findOurs),
  shortlist: (board) =>
    board.structures.filter(
      (each) => each.hits < each.hitsMax * WORN && !checkWear(board, each, WORN),
    ),
  check: (board, agent, target, order) => {
    const isAtIt = agent.job?.target === target && agent.job.order.action === 'repair';
    return (
      checkWear(board, target, isAtIt ? 1 : WORN) ??
      (isAtIt && mustBreakOff(board, agent, target, order) ? 'crumbling' : null) ??
      refusalAt(board, agent, 'repair', target)
    );
  },
  rank: (board, _agent, target, order) => rankOf(board, target, order),
  amount: energyToMend,
  act: (board, agent, target) => {
    const stroke = Math.min(agent.parts.work, energyToMend(board, target));
    return spend(board, agent, 'repair', target, stroke);
  },
  forBuildings: {
    deed: 'repair',
    check: (board, tower, target, { rules }) => {
      const isLow = rules.start !== 'chosenLoad' && tower.energy <= tower.capacity * TOWER_RESERVE;
      return (
        checkWear(board, target, WORN) ?? (isLow && urgencyOf(target) > 0 ? 'keepsReserve' : null)
      );
    },
    rank: (board, _tower, target, order) => rankOf(board, target, order),
  },
};

function findOurs({ world, colony }: Blackboard, kind: Kind): Structure[] {
  return structuresOf(world, kind).filter((each) => isOurs(colony, each));
}

/** The hits that a building is mended to. */
function markOf({ world }: Blackboard, structure: Structure): number {
  if (!isBarrier(structure)) return structure.hitsMax;
  return Math.min(structure.hitsMax, BARRIER_STAGE * controllerLevel(world));
}

function checkWear(board: Blackboard, target: Target, share: number): Objection | null {
  if (isStructure(target) && target.hits < markOf(board, target) * share) return null;
  return isBarrier(target) ? 'highEnough' : 'undamaged';
}

/** A wall can have millions of hits, so the weakest is judged by the mark that it is mended to. */
function rankOf(board: Blackboard, target: Target, { choose }: ResolvedOrder): number {
  return choose === 'weakest' && isStructure(target)
    ? target.hits / markOf(board, target)
    : urgencyOf(target);
}

/** Ramparts that are about to crumble, then buildings, then walls and ramparts from the lowest up. */
function urgencyOf(target: Target): number {
  if (!isBarrier(target) || !('hits' in target)) return 0;
  if (target.hits < FRAIL) return target.type === 'rampart' ? -1 : 1;
  return 2 + Math.floor(target.hits / BARRIER_STAGE);
}

/** Raising one barrier takes longer than a new rampart lasts. */
function mustBreakOff(
  board: Blackboard,
  agent: Agent,
  target: Target,
  order: ResolvedOrder,
): boolean {
  return (
    urgencyOf(target) > 0 &&
    candidatesFor(board, order, agent.creep).some(
      (other) =>
        urgencyOf(other) < 0 && travelTime(board, agent, other, order.card.range) < Infinity,
    )
  );
}

function energyToMend(board: Blackboard, target: Target): number {
  if (!isStructure(target)) return 0;
  return Math.ceil((markOf(board, target) - target.hits) / REPAIR_POWER) - workOn(board, target);
}
