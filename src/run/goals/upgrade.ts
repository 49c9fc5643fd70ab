import { CONTROLLER_PROGRESS } from '../../world/stats/controller-levels.ts';
import type { GoalRule } from '../goal.ts';
import type { Goal, Level } from '../level.ts';

/** Progress is counted in energy, from where the level starts the controller. */
export function upgradeGoal(level: Level, goal: Goal & { type: 'upgrade' }): GoalRule {
  const atStart = level.objects.find((object) => object.type === 'controller');
  const start = energyUpTo(level.controllerLevel) + (atStart?.progress ?? 0);
  const total = Math.max(1, energyUpTo(goal.level) - start);
  return {
    total,
    done: ({ controller }) => {
      if (!controller) return 0;
      if (controller.level >= goal.level) return total;
      // A controller can hold all the energy that it needs and still wait for its timer.
      return Math.min(total - 1, energyUpTo(controller.level) + controller.progress - start);
    },
    effort: ({ happenings }) => {
      let energy = 0;
      for (const each of [...happenings]) if (each.type === 'upgrade') energy += each.energy;
      return energy;
    },
    tiles: ({ controller }) => (controller ? [{ x: controller.x, y: controller.y }] : []),
    cards: ['upgrade'],
  };
}

function energyUpTo(level: number): number {
  let energy = 0;
  for (let below = 1; below < level; below++) energy += CONTROLLER_PROGRESS[below] ?? 0;
  return energy;
}
