import { describeNumber, describeTile, nounFor } from '../../orders/wording.ts';
import type { Flow } from '../../world/state/happenings.ts';
import { ofType } from '../../world/state/lookup.ts';
import { placedId } from '../../world/state/things.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import type { GoalRule } from '../goal.ts';
import type { Goal, Level } from '../level.ts';

const STORE_TYPES = ['storage', 'container', 'spawn', 'extension', 'tower', 'link'] as const;

export function deliverGoal(level: Level, goal: Goal & { type: 'deliver' }): GoalRule {
  const { amount, to } = goal;
  const ids = STORE_TYPES.map((type) => placedId(type, to));
  const isAtStore = (flow: Flow): boolean => sameTile(flow.at, to) && ids.includes(flow.target);
  const effort = ({ happenings }: World): number => {
    let energy = 0;
    for (const flow of ofType(happenings, 'transfer', 'drop', 'withdraw')) {
      if (isAtStore(flow)) energy += flow.type === 'withdraw' ? -flow.energy : flow.energy;
    }
    return energy;
  };
  return {
    total: amount,
    done: (world, before) => before + effort(world),
    effort,
    text: `Deliver ${describeNumber(amount)} energy to ${describeStore(level, to)}`,
    describeProgress: (done) =>
      `${describeNumber(done)} of ${describeNumber(amount)} energy was delivered`,
    tiles: () => [to],
    cards: ['deliver'],
  };
}

function describeStore({ objects }: Level, tile: Tile): string {
  const typeOf = (object: Level['objects'][number]): string =>
    object.type === 'constructionSite' ? object.structureType : object.type;
  const type = STORE_TYPES.find((each) =>
    objects.some((object) => typeOf(object) === each && sameTile(object, tile)),
  );
  if (!type) return `a store at ${describeTile(tile)}`;
  const isOnlyOne = objects.filter((object) => typeOf(object) === type).length === 1;
  return `the ${isOnlyOne ? '' : 'marked '}${nounFor(type)}`;
}
