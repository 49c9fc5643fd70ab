import { extendRun, startRun } from '../../../src/history/run.ts';
import { timed } from './cpu-time.ts';

/** Times a run from its set-up on, with the checkpoints and the log that the game keeps. */
export function timeRun(level, { plan = level.starter, trial = 0, ticks = level.tickLimit } = {}) {
  return timed(() => extendRun(startRun(level, plan, trial), ticks));
}
