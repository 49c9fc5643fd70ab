import { ofType } from '../../world/state/lookup.ts';
import type { Structure } from '../../world/state/things.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import type { Agent, Blackboard } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { select } from '../blackboard/side-layout.ts';
import { healthOf, isOurs } from '../blackboard/sides.ts';
import type { Card } from '../card.ts';
import { foeRangeIn } from '../choosing/conditions.ts';
import type { Objection } from '../choosing/reason.ts';
import { structuresOf, type Target } from '../choosing/targets.ts';
import type { Kind } from '../order.ts';
import { wayToFight } from './cover.ts';

/** What Attack, Shoot and Dismantle share. */
export const ASSAULT: Omit<Card, 'needs' | 'range'> = {
  isForCreeps: true,
  kinds: ['any', 'foe', 'spawn', 'tower', 'storage', 'link', 'constructedWall', 'rampart'],
  choices: ['nearest', 'weakest', 'nearFlag'],
  pins: [
    'spawn',
    'extension',
    'container',
    'storage',
    'tower',
    'link',
    'constructedWall',
    'rampart',
  ],
  obvious: { kind: 'any', choose: 'nearest' },
  role: 'fight',
  isSeated: false,
  breaks: 'anything',
  pool: (board, kind) => {
    const targets: Target[] = [];
    if (kind === 'any' || kind === 'foe') for (const { creep } of board.foes) targets.push(creep);
    for (const building of theirBuildings(board, kind)) targets.push(building);
    return targets;
  },
  check: checkNearness,
  rank: (_board, _agent, target) => creepsFirst(target),
  // Less than a tick. Of those in range, it keeps to the one that it has, or else takes the weakest.
  delay: (_board, { job }, target) =>
    job?.target === target || !('hits' in target) ? 0 : (1 + healthOf(target)) / 4,
  way: wayToFight,
};

export function theirBuildings(board: Blackboard, kind: Kind): Structure[] {
  return select(board, kind, findTheirs);
}

/** `any` leaves out what only lies in the way. */
function findTheirs({ world, colony }: Blackboard, kind: Kind): Structure[] {
  const buildings =
    kind === 'any'
      ? ofType(world.structures, 'spawn', 'extension', 'storage', 'tower', 'link')
      : structuresOf(world, kind);
  return buildings.filter((each) => !isOurs(colony, each));
}

export function creepsFirst({ type }: Target): number {
  return type === 'creep' ? 0 : 2;
}

/** A card that starts on a foe within some range goes for such a foe, not for one across the room. */
export function isBeyond({ when }: ResolvedOrder, from: Target, target: Target): boolean {
  return target.type === 'creep' && rangeBetween(from, target) > (foeRangeIn(when) ?? Infinity);
}

function checkNearness(
  _board: Blackboard,
  agent: Agent,
  target: Target,
  order: ResolvedOrder,
): Objection | null {
  const isChasing = agent.job?.target === target && agent.job.order === order;
  return !isChasing && isBeyond(order, agent.creep, target) ? 'tooFar' : null;
}
