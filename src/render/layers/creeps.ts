import type { Point } from '../../game/view/camera.ts';
import { GAIT } from '../art/beetle-limbs.ts';
import { TURN } from '../art/pen.ts';
import type { Frame } from '../motion/frame.ts';
import type { Pose } from '../motion/poses.ts';
import type { Layer } from './layer.ts';

interface Beetle extends Point {
  readonly pose: Pose;
  readonly scale: number;
  readonly sway: number;
}

/** A worker leans in and pecks. A walker sways, and the more so in mud. */
function bodyLanguage(pose: Pose, { isStill, clock }: Frame): Beetle {
  const { creep, heading, stride, effort, strain } = pose;
  const peck = isStill ? 0 : effort * (0.08 + Math.sin(clock * 17 + creep.x * 2 + creep.y) * 0.045);
  return {
    pose,
    x: pose.x + Math.sin(heading) * peck,
    y: pose.y - Math.cos(heading) * peck,
    scale: pose.growth * (1.02 + Math.min(0.16, creep.body.length * 0.012)),
    sway: isStill ? 0 : Math.sin(stride * TURN) * (0.04 + strain * 0.09),
  };
}

/** All legs, then all bellies, then all shells: like pictures in a row make few draw calls. */
export const creeps: Layer = {
  draw(stamp, frame): void {
    const beetles = [...frame.poses.values()].map((pose) => bodyLanguage(pose, frame));
    for (const { pose, x, y, scale } of beetles) {
      const step = frame.isStill ? 0 : Math.floor(pose.stride * GAIT.length) % GAIT.length;
      stamp(GAIT[step] ?? GAIT[0], x, y, { scale, turn: pose.heading });
    }
    for (const { pose, x, y, scale, sway } of beetles) {
      if (pose.belly) stamp(pose.belly, x, y, { scale, turn: pose.heading - sway });
    }
    for (const { pose, x, y, scale, sway } of beetles) {
      stamp(pose.shell, x, y, { scale, turn: pose.heading + sway });
    }
  },
};
