import type { Stamp } from '../art/art.ts';
import type { Frame } from '../motion/frame.ts';

export interface Layer {
  draw(stamp: Stamp, frame: Frame): void;
  /** All that `draw` depends on, for a layer that seldom changes or that follows the pointer. */
  inputs?(frame: Frame): readonly unknown[];
  /** Adds its colour to what lies under it. */
  readonly isLight?: boolean;
}
