import { hasActivePart } from '../../world/stats/body.ts';
import { DEED_RANGE } from '../../world/intents/checks.ts';
import { tileAtIndex } from '../../world/state/terrain.ts';
import type { Creep } from '../../world/state/things.ts';
import type { Board, Standing, Turn } from '../blackboard/blackboard.ts';
import type { Duty } from '../blackboard/colony.ts';
import { foeRangeIn, unmetCondition } from '../choosing/conditions.ts';
import { isSheltered } from '../blackboard/sides.ts';
import type { Target } from '../choosing/targets.ts';
import { fieldTo, pathAlong, rangeFrom } from '../traffic/travel.ts';

/** One step more, and an archer could hit. */
const NEAR = DEED_RANGE.rangedAttack + 1;
/** How much further a creep runs than it takes to set it running. */
const MARGIN = 3;

export function isArmed(creep: Creep): boolean {
  return hasActivePart(creep, 'attack') || hasActivePart(creep, 'ranged_attack');
}

export function rangeOfThreat(creep: Creep): number {
  return DEED_RANGE[hasActivePart(creep, 'ranged_attack') ? 'rangedAttack' : 'attack'];
}

/** An archer that flees from no more than its own range only means to stay out of a brawl. */
export function isKiting({ creep, routine }: Turn, { when }: Duty): boolean {
  const isAboutRange = when.every(({ test }) => test === 'foe') && (foeRangeIn(when) ?? 0) < NEAR;
  const canShoot = !!routine?.duties.some(({ action }) => action === 'shoot');
  return isAboutRange && canShoot && hasActivePart(creep, 'ranged_attack');
}

export function isThreatTo(turn: Turn, flee: Duty, creep: Creep): boolean {
  return isArmed(creep) && (!isKiting(turn, flee) || rangeOfThreat(creep) === DEED_RANGE.attack);
}

/** Whether a foe is near enough to a tile to set a creep running there, or to keep it running. */
export function isAlarming(
  board: Board,
  turn: Turn,
  flee: Duty,
  foe: Standing,
  tile: number,
): boolean {
  const { creep, memory } = foe;
  let range = (foeRangeIn(flee.when) ?? NEAR) + (turn.duty === flee ? MARGIN : 0);
  // An archer that ran out of its own range would only have to walk back.
  if (isKiting(turn, flee)) range = DEED_RANGE.rangedAttack - (memory?.isStanding ? 1 : 0);
  if (rangeFrom(board.world.terrain, tile, creep) > range || !isThreatTo(turn, flee, creep))
    return false;
  return turn.chart.fieldTo(foe.tile, rangeOfThreat(creep))(tile) < Infinity;
}

/** Whether a higher Flee would turn the creep back on its way to a target. */
export function isUnsafe(board: Board, turn: Turn, duty: Duty, target: Target): boolean {
  if (board.foes.length === 0 || !turn.hasLegs || duty.card.role === 'flee') return false;
  const { world } = board;
  const flee = turn.routine?.duties.find(
    ({ action, index, when }) =>
      action === 'flee' &&
      index < duty.index &&
      !unmetCondition(
        world,
        turn.creep,
        when.filter(({ test }) => test !== 'foe'),
      ),
  );
  if (!flee || (duty.action === 'shoot' && isKiting(turn, flee))) return false;
  const field = fieldTo(board, turn, target, duty.card.range);
  return pathAlong(world.terrain, turn.chart, field, turn.tile, target).some(
    (tile) =>
      board.foes.some((foe) => isAlarming(board, turn, flee, foe, tile)) &&
      !isSheltered(board, tileAtIndex(world.terrain, tile)),
  );
}
