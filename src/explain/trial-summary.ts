import { shareOf } from '../run/goals.ts';
import type { Level, Scores } from '../run/level.ts';
import type { LimitName } from '../run/limits.ts';
import type { Moment, Outcome } from '../run/moment.ts';
import type { Plan } from '../run/plan.ts';
import { scoresOf } from '../run/scores/scores.ts';
import { advanceUnfrozen, createSimulation, type Simulation } from '../run/simulation.ts';
import type { Message } from '../words/message.ts';
import type { PathCache } from '../world/paths/cost-maps.ts';
import { hashWorld } from '../world/state/hash.ts';
import { stallOf } from './diagnosis.ts';
import type { Finding } from './finding.ts';
import { factsOfLoss } from './loss.ts';

/** Ticks between two reports of progress. */
const REPORT_PERIOD = 100;

export interface TrialSummary {
  readonly trial: number;
  readonly outcome: Outcome;
  readonly tick: number;
  readonly hash: string;
  readonly scores: Scores;
  /** How much of the goal was done, from 0 to 1. */
  readonly share: number;
  /** The level's limit that lost it. */
  readonly overLimit: LimitName | null;
  readonly controller: { readonly level: number; readonly progress: number } | null;
  /** The facts of its loss, or of its stall. */
  readonly cause: Message | null;
  /** What lay behind the loss, if that was asked for and could be found. */
  readonly finding?: Finding | null;
}

interface TrialOptions {
  /** Stop after this many ticks, even if the run is unfinished. */
  readonly ticks?: number;
  readonly onProgress?: (tick: number) => void;
  /** Of an earlier run in the same level. */
  readonly pathCache?: PathCache;
}

type Played = Simulation & { readonly head: Moment };

/** The figures alone, with no cause. */
export function measureTrial({ plan, trial, goal, head }: Played): TrialSummary {
  const { world, outcome, defeat } = head;
  const { controller } = world;
  return {
    trial,
    outcome,
    tick: world.tick,
    hash: hashWorld(world),
    scores: scoresOf(plan, head),
    controller: controller && { level: controller.level, progress: controller.progress },
    share: shareOf(goal, head),
    overLimit: defeat?.type === 'overLimit' ? defeat.on : null,
    cause: null,
  };
}

export function summariseTrial(run: Played): TrialSummary {
  const { head } = run;
  const cause = head.outcome === 'lost' ? factsOfLoss(run, head) : stallOf(run, head);
  return { ...measureTrial(run), cause };
}

/** Plays one trial and keeps nothing but its result. */
export function runTrial(
  level: Level,
  plan: Plan,
  trial: number,
  { ticks = Infinity, onProgress, pathCache }: TrialOptions = {},
): TrialSummary {
  const simulation = createSimulation(level, plan, trial, pathCache);
  let head = simulation.first;
  while (!head.isOver && head.world.tick < ticks) {
    head = advanceUnfrozen(simulation, head);
    if (head.world.tick % REPORT_PERIOD === 0) onProgress?.(head.world.tick);
  }
  return summariseTrial({ ...simulation, head });
}
