import { byWhom, describeDeath } from '../../explain/casualties.ts';
import { describeNumber } from '../../orders/wording.ts';
import type { Thing } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { GoalRule } from '../goal.ts';
import type { Level } from '../level.ts';

/** A colony lives while it has a creep or a spawn. */
export function surviveGoal({ tickLimit, protect = [] }: Level): GoalRule {
  return {
    total: tickLimit,
    done: ({ tick }) => tick,
    effort: () => 1,
    text: `Survive until tick ${describeNumber(tickLimit)}`,
    describeProgress: (done) => `The colony lasted ${describeNumber(done)} ticks`,
    tiles: () => protect,
    cards: ['attack', 'shoot'],
    // A level that names what to protect may well be held by towers alone.
    failure: (world, before) => (protect.length > 0 ? null : describeEnd(world, before)),
  };
}

function describeEnd(world: World, before: World): string | null {
  if (lastOfColony(world)) return null;
  const last = lastOfColony(before);
  if (!last) return 'The colony has no creep and no spawn.';
  return last.type === 'creep'
    ? `${last.name}, the last of the colony, ${describeDeath(last.id, world, before)}.`
    : `The spawn, the last of the colony, was destroyed${byWhom(last.id, world, before)}.`;
}

function lastOfColony({ creeps, structures }: World): Thing | undefined {
  return (
    structures.find((each) => each.type === 'spawn' && each.owner === 'me') ??
    creeps.find(({ owner }) => owner === 'me')
  );
}
