import { creepName } from '../../orders/spawning/spawning.ts';
import { findById } from '../../world/state/lookup.ts';
import { creepId } from '../../world/state/things.ts';
import { rangeBetween, type Tile } from '../../world/state/tile.ts';
import { deathOf } from '../casualties.ts';
import type { GoalRule } from '../goal.ts';
import type { Goal, Level } from '../level.ts';
import { standingCreeps } from '../setup/room.ts';

/** Beside the tile is near enough, since one of the escort may have got there first. */
const ARRIVED = 1;

export function escortedName({ design }: Goal & { type: 'escort' }): string {
  return creepName(design, 1);
}

/** Progress is counted in tiles, as the crow flies. */
export function escortGoal(level: Level, goal: Goal & { type: 'escort' }): GoalRule {
  const { design, to } = goal;
  const name = escortedName(goal);
  const id = creepId('me', name);
  const left = (from: Tile): number => Math.max(0, rangeBetween(from, to) - ARRIVED);
  const start = standingCreeps(level).find((each) => !each.owner && each.design === design);
  const total = Math.max(1, start ? left(start) : 0);
  return {
    total,
    done: ({ creeps }, before) => {
      const creep = findById(creeps, id);
      return creep ? total - left(creep) : before;
    },
    // A tired creep is one that has just taken a step, even if that led away from the goal.
    effort: ({ creeps }) => (findById(creeps, id)?.fatigue ? 1 : 0),
    tiles: () => [to],
    cards: ['goto'],
    failure: (world, before) => {
      if (findById(world.creeps, id)) return null;
      if (!findById(before.creeps, id)) return { type: 'nobodyToEscort', design };
      return { type: 'escortedDied', death: deathOf(id, name, world, before) };
    },
  };
}
