/** Turns of QuickJS's loops, which is about as many steps of a script, in one unit of `Game.cpu`. */
export const FUEL_PER_CPU = 100_000;

export const CPU = {
  /** What each tick adds to the bucket. */
  limit: 100,
  tickLimit: 500,
  /** The first tick also compiles the modules. */
  firstTickLimit: 1500,
  bucket: 10_000,
} as const;

/** QuickJS knows only the last line that called or looked up something, which may be above the loop. */
export const OVERRUN_MESSAGE =
  'The script ran past its limit of CPU for one tick. Is there an endless loop here, or just below?';

export const UNREADABLE_MESSAGE = 'The script threw something that cannot be shown.';

/** Ticks in a row that may be cut short before the script is halted. */
export const MAX_OVERRUNS = 3;

export const MAX_HEAP_BYTES = 128 * 2 ** 20;
/** QuickJS's own stack: some 700 calls. */
export const MAX_STACK_BYTES = 128 * 2 ** 10;
/** The compact frames that fit in the browser's stack, even in Safari: see `build/wasm/bound-stack.ts`. */
export const MAX_STACK_FRAMES = 1600;
export const MAX_JOBS = 10_000;

/** In characters. */
export const MAX_MEMORY_SIZE = 2 * 2 ** 20;
export const MAX_SEGMENT_SIZE = 100 * 2 ** 10;
export const MAX_LINE_LENGTH = 1000;
export const MAX_LOG_SIZE = 5_000_000;
export const MAX_VISUALS_SIZE = 500 * 2 ** 10;
export const MAX_SAY_LENGTH = 10;
export const MAX_FLAG_NAME_LENGTH = 100;

/** In one tick. */
export const MAX_LINES = 100;
export const MAX_ERRORS = 20;
export const MAX_INTENTS = 5000;
export const MAX_FLAGS = 1000;
