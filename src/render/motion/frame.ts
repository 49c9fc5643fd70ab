import { project, type Size } from '../../game/view/camera.ts';
import type { Scene } from '../../game/view/scene.ts';
import type { Thing } from '../../world/state/things.ts';
import { clamp } from '../geometry/easing.ts';
import { type Bearings, bearingsAfterJump, bearingsIn } from './bearings.ts';
import { coveredThings } from './covered.ts';
import type { VisualEffect } from './effect.ts';
import { changeBetween, nextEffects, type SceneChange } from './effect-list.ts';
import { nextPoses, type Poses } from './poses.ts';

/** A scene, with all that is in motion at one instant. */
export interface Frame {
  readonly scene: Scene;
  /** Milliseconds. */
  readonly now: number;
  /** Seconds of ambient life. They pass only during play, and never under reduced motion. */
  readonly clock: number;
  readonly between: number;
  readonly isStill: boolean;
  /** How much larger than life to draw signs, so that they can be read on small tiles. */
  readonly signSize: number;
  readonly bearings: Bearings;
  /** The same map as in the last frame only if nothing but the pointer has changed. */
  readonly poses: Poses;
  readonly effects: readonly VisualEffect[];
  /** What creeps stand on. */
  readonly covered: readonly Thing[];
  /** Whether the next frame would differ even if the game were paused. */
  readonly isMoving: boolean;
}

/** What the view is asked to draw, and in what conditions. */
interface Cue {
  readonly scene: Scene;
  readonly between: number;
  readonly now: number;
  /** The player prefers reduced motion. */
  readonly isStill: boolean;
  /** In CSS pixels. */
  readonly box: Size;
}

/** After a wait, animations go on from where they were, in milliseconds. */
const LONGEST_FRAME = 50;

/** Signs stop shrinking with the room at this many CSS pixels a tile. */
const LEGIBLE_TILE = 40;

function nextBearings(last: Frame | null, scene: Scene, change: SceneChange): Bearings {
  if (!last || change === 'room') return bearingsIn(scene, new Map());
  if (change === 'tick') return bearingsIn(scene, last.bearings);
  if (change === 'none' && scene.designs === last.scene.designs) return last.bearings;
  return bearingsAfterJump(scene, last.bearings, last.scene.world.tick);
}

/** All of a scene that lies under the pointer's own marks. */
function underPointer({ drag, cursor: _, ...room }: Scene): readonly unknown[] {
  return [...Object.values(room), drag?.lifted];
}

function isAtRest(last: Frame, scene: Scene): boolean {
  if (last.isMoving || scene.playing) return false;
  const before = underPointer(last.scene);
  return underPointer(scene).every((each, index) => each === before[index]);
}

/** The frame that follows `last`. All the memory that animation needs is in the frame itself. */
export function nextFrame(last: Frame | null, { scene, between, now, isStill, box }: Cue): Frame {
  const { tileSize } = project(scene.camera, scene.world.terrain, box);
  const signSize = clamp(LEGIBLE_TILE / tileSize, 1, 2);
  const isSameCue =
    last?.between === between && last.isStill === isStill && last.signSize === signSize;
  if (isSameCue && isAtRest(last, scene)) return { ...last, scene, now };

  const before = last?.scene ?? null;
  const change = changeBetween(before, scene);
  const isAbrupt = change === 'jump' || change === 'room';
  const elapsed = clamp(now - (last?.now ?? now), 0, LONGEST_FRAME);
  const bearings = nextBearings(last, scene, change);
  const poses = nextPoses(last?.poses ?? new Map(), bearings, scene, {
    between,
    elapsed,
    isAbrupt: isAbrupt || isStill,
  });
  const effects = isStill ? [] : nextEffects(last?.effects ?? [], before, scene, now);
  return {
    scene,
    now,
    between,
    isStill,
    bearings,
    poses,
    effects,
    covered: last?.scene.world === scene.world ? last.covered : coveredThings(scene.world),
    clock: (last?.clock ?? 0) + (scene.playing && !isStill ? elapsed / 1000 : 0),
    signSize,
    isMoving: effects.length > 0 || [...poses.values()].some((pose) => !pose.isSettled),
  };
}
