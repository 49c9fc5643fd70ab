import type { Thing } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import { deathOf, strikerOf } from '../casualties.ts';
import type { Defeat } from '../defeat.ts';
import type { GoalRule } from '../goal.ts';
import type { Level } from '../level.ts';

/** A colony lives while it has a creep or a spawn. */
export function surviveGoal({ tickLimit, protect = [] }: Level): GoalRule {
  return {
    total: tickLimit,
    done: ({ tick }) => tick,
    effort: () => 1,
    tiles: () => protect,
    cards: ['attack', 'shoot'],
    // A level that names what to protect may well be held by towers alone.
    failure: (world, before) => (protect.length > 0 ? null : endOfColony(world, before)),
  };
}

function endOfColony(world: World, before: World): Defeat | null {
  // The eldest creep is mostly mine, which spares the search.
  if (world.creeps[0]?.owner === 'me' || lastOfColony(world)) return null;
  const last = lastOfColony(before);
  if (!last) return { type: 'noColony' };
  return last.type === 'creep'
    ? { type: 'lastCreepDied', death: deathOf(last.id, last.name, world, before) }
    : { type: 'lastSpawnDestroyed', by: strikerOf(last.id, world, before) };
}

function lastOfColony({ creeps, structures }: World): Thing | undefined {
  return (
    structures.find((each) => each.type === 'spawn' && each.owner === 'me') ??
    creeps.find(({ owner }) => owner === 'me')
  );
}
