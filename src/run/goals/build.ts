import { findById, ofType } from '../../world/state/lookup.ts';
import type { StructureType } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { GoalRule } from '../goal.ts';
import type { Goal } from '../level.ts';

export function buildGoal(goal: Goal & { type: 'build' }): GoalRule {
  const { structureType, count } = goal;
  const change = ({ happenings }: World): number => {
    let built = 0;
    for (const each of ofType(happenings, 'built', 'destroyed')) {
      if (each.what === structureType) built += each.type === 'built' ? 1 : -1;
    }
    return built;
  };
  return {
    total: count,
    share: (world, done, effort) => {
      const needed = stillNeeded(world, structureType).slice(0, Math.max(0, count - done));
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
    tiles: ({ sites }) =>
      sites.filter((site) => site.structureType === structureType).map(({ x, y }) => ({ x, y })),
    cards: ['build'],
  };
}

/** The energy that each site of a type lacks, least first. */
export function stillNeeded({ sites }: World, type: StructureType): number[] {
  const needs: number[] = [];
  for (const site of [...sites]) {
    if (site.structureType === type) needs.push(site.progressTotal - site.progress);
  }
  return needs.sort((a, b) => a - b);
}
