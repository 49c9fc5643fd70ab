import { ofType } from '../world/state/lookup.ts';
import { sameTile } from '../world/state/tile.ts';
import type { World } from '../world/state/world.ts';
import { strikerOf } from './casualties.ts';
import type { Defeat } from './defeat.ts';
import type { GoalRule } from './goal.ts';
import type { Level } from './level.ts';
import { brokenLimit } from './limits.ts';
import type { Moment } from './moment.ts';
import type { Plan } from './plan.ts';
import type { Tally } from './scores/tally.ts';
import { foeStructures } from './setup/room.ts';

interface Terms {
  readonly level: Level;
  readonly plan: Plan;
  readonly goal: GoalRule;
}

type Ending = Pick<Moment, 'outcome' | 'isOver' | 'defeat'>;

const GOING: Ending = { outcome: 'unfinished', isOver: false, defeat: null };

/** A defeat counts even in the tick in which the goal is reached. */
export function endingOf(
  { level, plan, goal }: Terms,
  world: World,
  before: World,
  tally: Tally,
): Ending {
  const defeat =
    brokenLimit(level, plan, tally) ??
    protectedLoss(level, world, before) ??
    goal.failure?.(world, before);
  if (defeat) return { outcome: 'lost', isOver: true, defeat: Object.freeze(defeat) };
  if (tally.done >= goal.total) return { outcome: 'won', isOver: true, defeat: null };
  if (world.tick < level.tickLimit) return GOING;
  const outcome = level.goal.type === 'sandbox' ? 'unfinished' : 'lost';
  return { outcome, isOver: true, defeat: null };
}

/** A rampart or a road that shares its tile is not what the level protects. */
function protectedLoss(level: Level, world: World, before: World): Defeat | null {
  if (!level.protect) return null;
  for (const each of ofType(world.happenings, 'destroyed')) {
    if (!level.protect.some((tile) => sameTile(tile, each.at))) continue;
    const isCover = each.what === 'rampart' || each.what === 'road';
    if (
      isCover &&
      world.structures.some((other) => other.type !== 'road' && sameTile(other, each.at))
    )
      continue;
    if (foeStructures(level).some(({ id }) => id === each.id)) continue;
    const { id, what, at } = each;
    return { type: 'protectedLost', what, at, by: strikerOf(id, world, before) };
  }
  return null;
}
