import { findById, ofType } from '../../world/state/lookup.ts';
import type { Structure } from '../../world/state/things.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import type { GoalRule } from '../goal.ts';
import type { Goal, Level } from '../level.ts';
import { foeStructures, standingCreeps } from '../setup/room.ts';

export function destroyGoal(level: Level, { at }: Goal & { type: 'destroy' }): GoalRule {
  return at ? razeGoal(level, at) : routGoal(level);
}

/** The foe's building on a tile, rather than the rampart over it or the road under it. */
export function buildingToDestroy(level: Level, at: Tile): Structure | undefined {
  const targets = foeStructures(level).filter((each) => sameTile(each, at));
  return targets.find(({ type }) => type !== 'rampart' && type !== 'road') ?? targets[0];
}

/** Progress is counted in hits, those of a rampart on the tile included. */
function razeGoal(level: Level, at: Tile): GoalRule {
  const targets = foeStructures(level).filter((each) => sameTile(each, at));
  const hitsIn = (structures: readonly Structure[]): number =>
    targets.reduce((hits, { id }) => hits + (findById(structures, id)?.hits ?? 0), 0);
  const total = Math.max(1, hitsIn(targets));
  return {
    total,
    done: ({ structures }) => (targets.length > 0 ? total - hitsIn(structures) : 0),
    effort: blowsDealt,
    tiles: () => [at],
    cards: ['attack', 'shoot', 'dismantle'],
  };
}

/** Each foe that a spawn of theirs makes takes the count back by one. */
function routGoal(level: Level): GoalRule {
  const spawns = foeStructures(level).filter(({ type }) => type === 'spawn');
  const isTheirs = (id: string): boolean => spawns.some((spawn) => spawn.id === id);
  const standing = standingCreeps(level).filter(({ owner }) => owner === 'foe');
  const raiders = (level.raids ?? []).reduce((sum, { count }) => sum + count, 0);
  const total = Math.max(1, spawns.length + standing.length + raiders);
  return {
    total,
    done: ({ happenings }, before) => {
      let done = before;
      for (const each of happenings) {
        if (each.type === 'died' && each.owner === 'foe') done++;
        else if (each.type === 'destroyed' && isTheirs(each.id)) done++;
        else if (each.type === 'spawnStopped' && isTheirs(each.by)) done++;
        else if (each.type === 'spawning' && each.owner === 'foe') done--;
      }
      return done;
    },
    effort: blowsDealt,
    tiles: () => spawns.map(({ x, y }) => ({ x, y })),
    cards: ['attack', 'shoot'],
  };
}

/** The hits that my side struck in one tick. */
export function blowsDealt({ happenings }: World): number {
  let hits = 0;
  for (const each of ofType(happenings, 'hit')) if (each.owner !== 'me') hits += each.hits;
  return hits;
}
