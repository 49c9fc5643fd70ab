import type { Level } from '../run/level.ts';
import type { Moment } from '../run/moment.ts';
import type { Plan } from '../run/plan.ts';
import { reachOf } from '../run/script/recording.ts';
import { advance, createSimulation, type Simulation } from '../run/simulation.ts';
import { checkpointAt, extendHistory, type History, openHistory } from './history.ts';

/** A level and a plan, played up to `head`. Frozen, so that Immer does not look inside. */
export interface Run extends Simulation {
  readonly head: Moment;
  readonly history: History;
}

export function startRun(level: Level, plan: Plan, trial = 0): Run {
  const simulation = createSimulation(level, plan, trial);
  return Object.freeze({ ...simulation, head: simulation.first, history: openHistory(simulation) });
}

/** The run that many ticks longer, or up to its end. */
export function extendRun(run: Run, ticks: number): Run {
  const count = Math.min(ticks, reachOf(run) - run.head.world.tick);
  if (count < 1 || run.head.isOver) return run;
  const { head, history } = extendHistory(run, run.history, run.head, count);
  return Object.freeze({ ...run, head, history });
}

/** A tick beyond the head gives the head. */
export function momentAt(run: Run, tick: number): Moment {
  if (tick >= run.head.world.tick) return run.head;
  let moment = checkpointAt(run.history, tick).start;
  while (moment.world.tick < tick) moment = advance(run, moment);
  return moment;
}
