/**
 * The most real time that one frame may make up for. After a longer gap, such as a hidden tab, the
 * game goes on from where it was rather than sprinting to catch up.
 */
const LONGEST_FRAME_MS = 250;

/** Turns uneven frames into a whole number of fixed ticks, and carries the remainder over. */
export interface Timestep {
  /** The ticks that fall due when `elapsed` ms pass at `rate` ticks a second. */
  advance(elapsed: number, rate: number, frameMs: number): number;
  /** Lets the current tick play out on screen without starting another. */
  settle(elapsed: number, rate: number): void;
  /** Sets how much of the current tick has been shown. */
  reset(between: number): void;
  /** How much of the current tick has been shown, from 0 to 1. */
  between(): number;
}

export function createTimestep(): Timestep {
  let between = 1;
  return {
    advance(elapsed, rate, frameMs): number {
      const owed = between + (Math.min(elapsed, LONGEST_FRAME_MS + frameMs) * rate) / 1000;
      const ticks = Math.floor(owed);
      between = owed - ticks;
      return ticks;
    },
    settle(elapsed, rate): void {
      between = Math.min(1, between + (elapsed * rate) / 1000);
    },
    reset(to): void {
      between = to;
    },
    between: () => between,
  };
}
