import { findThing } from '../../world/state/lookup.ts';
import { tileAtIndex } from '../../world/state/terrain.ts';
import { GOAL_RING, heatArt, PATH_DOT, SELECTION } from '../art/marks.ts';
import type { Layer } from './layer.ts';

export const heat: Layer = {
  inputs: ({ scene }) => [scene.heat, scene.world.terrain],
  draw(stamp, { scene }): void {
    for (const [index, traffic] of scene.heat?.entries() ?? []) {
      const { x, y } = tileAtIndex(scene.world.terrain, index);
      if (traffic > 0) stamp(heatArt(traffic), x, y, { alpha: 0.55 + traffic * 0.3 });
    }
  },
};

/** The goal's ring, and the selection with its path. */
export const groundMarks: Layer = {
  draw(stamp, { scene, poses, clock, signSize }): void {
    const { goal, selected, path, world } = scene;
    const scale = goal.tiles.length > 1 ? 0.75 : 1.08;
    for (const { x, y } of goal.tiles) stamp(GOAL_RING, x, y, { scale, turn: clock * 0.2 });
    for (const [index, { x, y }] of path.entries()) {
      const next = path[index + 1];
      stamp(PATH_DOT, x, y, { scale: signSize * (next ? 1 : 1.8) });
      if (next) stamp(PATH_DOT, (x + next.x) / 2, (y + next.y) / 2, { scale: signSize * 0.65 });
    }
    const chosen =
      selected === null ? undefined : (poses.get(selected) ?? findThing(world, selected));
    if (chosen)
      stamp(SELECTION, chosen.x, chosen.y, {
        turn: clock * 0.8,
        scale: 'type' in chosen ? 1.12 : 1,
      });
  },
};
