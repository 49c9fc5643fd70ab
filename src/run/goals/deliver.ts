import type { Flow } from '../../world/state/happenings.ts';
import { ofType } from '../../world/state/lookup.ts';
import { placedId } from '../../world/state/things.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import type { GoalRule } from '../goal.ts';
import type { Goal, Level } from '../level.ts';

const STORE_TYPES = ['storage', 'container', 'spawn', 'extension', 'tower', 'link'] as const;

export function deliverGoal(goal: Goal & { type: 'deliver' }): GoalRule {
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
    tiles: () => [to],
    cards: ['deliver'],
  };
}

interface GoalStore {
  readonly type: (typeof STORE_TYPES)[number];
  /** The level has no other of its type. */
  readonly isOnlyOne: boolean;
}

/** The store that a level has on its goal's tile; null if the player has to put one there. */
export function goalStore({ objects }: Level, tile: Tile): GoalStore | null {
  const typeOf = (object: Level['objects'][number]): string =>
    object.type === 'constructionSite' ? object.structureType : object.type;
  const type = STORE_TYPES.find((each) =>
    objects.some((object) => typeOf(object) === each && sameTile(object, tile)),
  );
  if (!type) return null;
  return { type, isOnlyOne: objects.filter((object) => typeOf(object) === type).length === 1 };
}
