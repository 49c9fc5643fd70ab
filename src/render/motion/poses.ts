import type { Point } from '../../game/view/camera.ts';
import type { Scene } from '../../game/view/scene.ts';
import type { Creep, Id } from '../../world/state/things.ts';
import type { Art } from '../art/art.ts';
import { approach, mix, turnTowards } from '../geometry/easing.ts';
import type { Bearing, Bearings } from './bearings.ts';

/** How a creep is drawn in one frame. */
export interface Pose extends Point {
  readonly creep: Creep;
  readonly shell: Art;
  readonly belly: Art | null;
  /** Radians, clockwise from up. */
  readonly heading: number;
  /** Full swings of the legs so far. */
  readonly stride: number;
  /** These run from 0 to 1, and ease from one end to the other. */
  readonly growth: number;
  readonly effort: number;
  readonly strain: number;
  readonly boredom: number;
  /** How much of its lag it shows. A paused creep must be seen on its own tile. */
  readonly slack: number;
  readonly isSettled: boolean;
}

export type Poses = ReadonlyMap<Id, Pose>;

/** Milliseconds that a change of mood takes, and that a turn of one radian does at normal speed. */
const EASING_TIME = 180;
const TURNING_TIME = 60;
const NORMAL_PACE = 8;
const PAUSED_SLACK = 0.2;
const BORED_AFTER_TICKS = 3;

/** Where one frame lies in time. */
interface Beat {
  readonly between: number;
  /** Milliseconds since the last frame. */
  readonly elapsed: number;
  /** Whether to skip all easing. */
  readonly isAbrupt: boolean;
}

export function nextPoses(earlier: Poses, bearings: Bearings, scene: Scene, beat: Beat): Poses {
  const poses = new Map<Id, Pose>();
  for (const [id, bearing] of bearings) {
    poses.set(id, poseOf(bearing, beat.isAbrupt ? undefined : earlier.get(id), scene, beat));
  }
  return poses;
}

function poseOf(
  bearing: Bearing,
  last: Pose | undefined,
  { playing, pace }: Scene,
  { between, elapsed }: Beat,
): Pose {
  const { creep, from, facing, lagBefore, lagAfter } = bearing;
  const haste = playing ? Math.max(1, pace / NORMAL_PACE) : 1;
  let isSettled = true;
  const ease = (value: number | undefined, goal: number): number => {
    const next = approach(value ?? goal, goal, elapsed / EASING_TIME);
    isSettled &&= next === goal;
    return next;
  };
  const slack = ease(last?.slack, playing ? 1 : PAUSED_SLACK);
  const x = mix(from.x + lagBefore.x * slack, creep.x + lagAfter.x * slack, between);
  const y = mix(from.y + lagBefore.y * slack, creep.y + lagAfter.y * slack, between);
  const heading = turnTowards(last?.heading ?? facing, facing, (elapsed * haste) / TURNING_TIME);
  const effort = ease(last?.effort, Number(bearing.isWorking));
  const strain = ease(last?.strain, Number(creep.fatigue > 0 && !bearing.isWorking));
  const boredom = ease(
    last?.boredom,
    Number(bearing.idleTicks >= BORED_AFTER_TICKS * Math.min(haste, 8)),
  );
  const walked = last ? Math.hypot(x - last.x, y - last.y) : 0;
  // Legs that swung more than a third of the way round in a frame would only flicker.
  const swing = Math.min(0.3, walked * 0.9 + (playing ? (strain * elapsed) / 400 : 0));
  return {
    creep,
    shell: bearing.shell,
    belly: bearing.belly,
    x,
    y,
    heading,
    stride: (last?.stride ?? 0) + swing,
    growth: bearing.isNewborn ? mix(0.4, 1, between) : 1,
    effort,
    strain,
    boredom,
    slack,
    isSettled: isSettled && heading === facing,
  };
}
