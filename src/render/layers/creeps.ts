import { CARRY_CAPACITY } from '../../world/body.ts';
import { bellyArt, GAIT_FRAMES, legsArt } from '../art/beetle-limbs.ts';
import type { Layer } from './layer.ts';

export const creeps: Layer = {
  draw(stamp, { poses, isStill, clock }): void {
    const gait = Array.from({ length: GAIT_FRAMES }, (_, frame) => legsArt(frame));
    for (const pose of poses.values()) {
      const { creep, heading, stride, effort } = pose;
      const peck = isStill
        ? 0
        : effort * (0.09 + Math.sin(clock * 17 + creep.x * 2 + creep.y) * 0.045);
      const sway = isStill ? 0 : Math.sin(stride * Math.PI * 2) * (0.04 + pose.strain * 0.09);
      const x = pose.x + Math.sin(heading) * peck;
      const y = pose.y - Math.cos(heading) * peck;
      const scale = pose.growth * (1.02 + Math.min(0.16, creep.body.length * 0.012));
      const legs = gait[isStill ? 0 : Math.floor(stride * GAIT_FRAMES) % GAIT_FRAMES];
      if (legs) stamp(legs, x, y, { scale, turn: heading });
      if (creep.capacity > 0) {
        const belly = bellyArt(creep.capacity / CARRY_CAPACITY, creep.energy / creep.capacity);
        stamp(belly, x, y, { scale, turn: heading - sway });
      }
      stamp(pose.picture, x, y, { scale, turn: heading + sway });
    }
  },
};
