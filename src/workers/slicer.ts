import { investigate } from '../explain/causes/investigate.ts';
import { measureTrial, summariseTrial, type TrialSummary } from '../explain/trial-summary.ts';
import type { Level } from '../run/level.ts';
import type { Moment } from '../run/moment.ts';
import type { Plan } from '../run/plan.ts';
import { advanceUnfrozen, createSimulation, type Simulation } from '../run/simulation.ts';

export interface SlicedWork {
  readonly level: Level;
  readonly plan: Plan;
  readonly trial: number;
  /** For a plan of cards. It takes several runs. */
  readonly seeksCause?: boolean;
  /** Only the figures are wanted, and no cause. */
  readonly isBrief?: boolean;
}

/** The page has frames to draw. A worker only has to hear in time that its job is off. */
export const SLICE_MS = typeof document === 'undefined' ? 16 : 6;

/** Runs one job at a time, and listens between slices of it. */
export interface Slicer {
  /** Null when it was stopped. */
  run(job: SlicedWork): Promise<TrialSummary | null>;
  /** How far the job has come. */
  tick(): Promise<number>;
  stop(): Promise<void>;
}

/** Makes ready whatever decides for a plan, and returns what takes its run on by one tick. */
type Prepare = (simulation: Simulation) => Promise<(moment: Moment) => Moment>;

const byCards: Prepare = async (simulation) => (moment) => advanceUnfrozen(simulation, moment);

/** A job that yields after each tick of work. */
type Steps = Generator<void, TrialSummary>;

function* seekCause(simulation: Simulation): Steps {
  const { last, finding } = yield* investigate(simulation);
  return { ...summariseTrial({ ...simulation, head: last }), finding };
}

export function createSlicer(prepare = byCards): Slicer {
  let tick = 0;
  let isStopped = false;
  let last: Simulation | undefined;

  function* play(simulation: Simulation, next: (moment: Moment) => Moment, isBrief = false): Steps {
    let head = simulation.first;
    while (!head.isOver) {
      head = next(head);
      tick = head.world.tick;
      yield;
    }
    return (isBrief ? measureTrial : summariseTrial)({ ...simulation, head });
  }

  async function run(job: SlicedWork): Promise<TrialSummary | null> {
    const { level, plan, trial, seeksCause, isBrief } = job;
    tick = 0;
    isStopped = false;
    // One forecast after another walks much the same paths.
    const paths = last?.level.terrain.join() === level.terrain.join() ? last.pathCache : undefined;
    const simulation = createSimulation(level, plan, trial, paths);
    last = simulation;
    const steps = seeksCause
      ? seekCause(simulation)
      : play(simulation, await prepare(simulation), isBrief);
    for (;;) {
      await nextTask();
      if (isStopped) return null;
      const until = performance.now() + SLICE_MS;
      do {
        const step = steps.next();
        if (step.done) return step.value;
      } while (performance.now() < until);
    }
  }

  return {
    run,
    tick: async () => tick,
    stop: async () => {
      isStopped = true;
    },
  };
}

/** A timer would wait 4 ms each time, and a whole second in a hidden tab. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
