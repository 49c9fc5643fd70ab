import { DEED_RANGE } from '../../world/intents/checks.ts';
import { tileAtIndex } from '../../world/state/terrain.ts';
import type { Creep } from '../../world/state/things.ts';
import { hasActivePart } from '../../world/stats/body.ts';
import type { Agent, Blackboard, Standing } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { isSheltered } from '../blackboard/sides.ts';
import { foeRangeIn, unmetCondition } from '../choosing/conditions.ts';
import type { Target } from '../choosing/targets.ts';
import { fieldTo, pathAlong, rangeFrom } from '../traffic/travel.ts';

/** One step more, and an archer could hit. */
const NEAR = DEED_RANGE.rangedAttack + 1;
/** How much further a creep runs than it takes to set it running. */
export const MARGIN = 3;

export function isArmed(creep: Creep): boolean {
  return hasActivePart(creep, 'attack') || hasActivePart(creep, 'ranged_attack');
}

export function rangeOfThreat(creep: Creep): number {
  return DEED_RANGE[hasActivePart(creep, 'ranged_attack') ? 'rangedAttack' : 'attack'];
}

/** An archer that flees from no more than its own range only means to stay out of a brawl. */
export function keepsShootingRange(
  orders: readonly ResolvedOrder[],
  { when }: ResolvedOrder,
): boolean {
  const isAboutRange = when.every(({ test }) => test === 'foe') && (foeRangeIn(when) ?? 0) < NEAR;
  return isAboutRange && orders.some(({ action }) => action === 'shoot');
}

export function isKiting({ creep, behaviour }: Agent, flee: ResolvedOrder): boolean {
  return (
    !!behaviour &&
    keepsShootingRange(behaviour.orders, flee) &&
    hasActivePart(creep, 'ranged_attack')
  );
}

/** How near a foe has to come to set a creep running. */
export function alarmRange({ when }: ResolvedOrder): number {
  return foeRangeIn(when) ?? NEAR;
}

export function isThreatTo(agent: Agent, flee: ResolvedOrder, creep: Creep): boolean {
  return isArmed(creep) && (!isKiting(agent, flee) || rangeOfThreat(creep) === DEED_RANGE.attack);
}

/** Whether a foe is near enough to a tile to set a creep running there, or to keep it running. */
export function isAlarming(
  board: Blackboard,
  agent: Agent,
  flee: ResolvedOrder,
  foe: Standing,
  tile: number,
): boolean {
  const { creep, memory } = foe;
  let range = alarmRange(flee) + (agent.order === flee ? MARGIN : 0);
  // An archer that ran out of its own range would only have to walk back.
  if (isKiting(agent, flee)) range = DEED_RANGE.rangedAttack - (memory?.isStanding ? 1 : 0);
  if (rangeFrom(board.world.terrain, tile, creep) > range || !isThreatTo(agent, flee, creep))
    return false;
  return agent.costMap.fieldTo(foe.tile, rangeOfThreat(creep))(tile) < Infinity;
}

/** Whether a higher Flee would turn the creep back on its way to a target. */
export function isUnsafe(
  board: Blackboard,
  agent: Agent,
  order: ResolvedOrder,
  target: Target,
): boolean {
  if (board.foes.length === 0 || !agent.hasLegs || order.card.role === 'flee') return false;
  return passesFoe(board, agent, order, target);
}

function passesFoe(board: Blackboard, agent: Agent, order: ResolvedOrder, target: Target): boolean {
  const { world } = board;
  const flee = agent.behaviour?.orders.find(
    ({ action, index, when }) =>
      action === 'flee' &&
      index < order.index &&
      !unmetCondition(
        world,
        agent.creep,
        when.filter(({ test }) => test !== 'foe'),
      ),
  );
  if (!flee || (order.action === 'shoot' && isKiting(agent, flee))) return false;
  const field = fieldTo(board, agent, target, order.card.range);
  return pathAlong(world.terrain, agent.costMap, field, agent.tile, target).some(
    (tile) =>
      board.foes.some((foe) => isAlarming(board, agent, flee, foe, tile)) &&
      !isSheltered(board, tileAtIndex(world.terrain, tile)),
  );
}
