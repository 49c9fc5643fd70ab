import { describeNumber, nounFor } from '../../orders/wording.ts';
import { findById, ofType } from '../../world/state/lookup.ts';
import type { World } from '../../world/state/world.ts';
import type { GoalRule } from '../goal.ts';
import type { Goal } from '../level.ts';

export function buildGoal(goal: Goal & { type: 'build' }): GoalRule {
  const { structureType, count } = goal;
  const noun = nounFor(structureType);
  const things = count === 1 ? `${noun === 'extension' ? 'an' : 'a'} ${noun}` : `${count} ${noun}s`;
  const change = ({ happenings }: World): number => {
    let built = 0;
    for (const each of ofType(happenings, 'built', 'destroyed')) {
      if (each.what === structureType) built += each.type === 'built' ? 1 : -1;
    }
    return built;
  };
  /** The energy that each of its sites lacks, least first. */
  const stillNeeded = ({ sites }: World): number[] => {
    const needs: number[] = [];
    for (const site of [...sites]) {
      if (site.structureType === structureType) needs.push(site.progressTotal - site.progress);
    }
    return needs.sort((a, b) => a - b);
  };
  return {
    total: count,
    share: (world, done, effort) => {
      const needed = stillNeeded(world).slice(0, Math.max(0, count - done));
      if (done >= count || done + needed.length < count) return done / count;
      return Math.max(done / count, effort / needed.reduce((sum, energy) => sum + energy, effort));
    },
    done: (world, before) => before + change(world),
    effort: ({ happenings, sites }) => {
      let energy = 0;
      for (const each of ofType(happenings, 'build')) {
        if (findById(sites, each.target)?.structureType === structureType) energy += each.energy;
      }
      return energy;
    },
    text: `Build ${things}`,
    describeProgress: (done, world) => {
      if (count > 1) return `${done} of ${things} ${done === 1 ? 'was' : 'were'} built`;
      const [least] = stillNeeded(world);
      return least
        ? `The ${noun} still needed ${describeNumber(least)} energy`
        : `No ${noun} was built`;
    },
    tiles: ({ sites }) =>
      sites.filter((site) => site.structureType === structureType).map(({ x, y }) => ({ x, y })),
    cards: ['build'],
  };
}
