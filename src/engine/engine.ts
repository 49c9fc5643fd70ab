// The package's `hiveloop/engine` entry: no DOM and no Pixi. Every name here is a promise.

import { runTrial } from '../explain/trial-summary.ts';
import { builtInDestination } from '../game/built-in.ts';
import { CAMPAIGN_IDS } from '../levels/chapters.ts';
import { BadInput, quote } from '../levels/format/bad-input.ts';
import * as levelFormat from '../levels/format/level-format.ts';
import * as planFormat from '../levels/format/plan-format.ts';
import type { Level, Scores } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import { worstScores } from '../run/scores/scores.ts';
import { createSimulation } from '../run/simulation.ts';
import { describeFault } from '../words/faults.ts';
import { inEnglish } from '../words/translator.ts';
import { causeTeller } from './cause.ts';
import { checkPlan } from './check-plan.ts';
import { runScript } from './run-script.ts';

export type { Level, Plan, Scores };
export { BadInput };

// These two are typed here, since their own modules' declarations need the validator's.

/** Reads a level from JSON text or from parsed data. Throws a `BadInput` that names the cause. */
export const parseLevel: (source: unknown) => Level = levelFormat.parseLevel;

/** Reads a plan from JSON text or from parsed data. Throws a `BadInput` that names the cause. */
export const parsePlan: (source: unknown) => Plan = planFormat.parsePlan;

/** Where one trial ended. */
export interface TrialResult {
  readonly outcome: 'won' | 'lost' | 'unfinished';
  readonly tick: number;
  /** Stands for the world at that tick. The same on every machine, within one release. */
  readonly hash: string;
  readonly scores: Scores;
  /** A room with no controller has the level's `controllerLevel`, and no progress. */
  readonly controller: { readonly level: number; readonly progress: number };
  /**
   * The facts of a loss or a stall, then the cause of a loss if further runs bear one out. Those
   * are made when this is first read.
   */
  readonly cause: string | null;
}

/** `tick`, `hash` and `controller` are the first trial's, which is the one that the game shows. */
export interface Result extends Pick<TrialResult, 'tick' | 'hash' | 'controller'> {
  /** `won` if all three trials are won, and `lost` if any is lost. */
  readonly outcome: TrialResult['outcome'];
  /** The worst trial's, for each score. */
  readonly scores: Scores;
  readonly trials: readonly TrialResult[];
  /** Faults that did not stop the run, such as a piece that does not fit or a script's throw. */
  readonly errors: readonly string[];
}

/** The ids of the campaign's levels, in playing order. */
export function campaignIds(): string[] {
  return [...CAMPAIGN_IDS];
}

/** Throws a `BadInput` if there is no such level. */
export function campaignLevel(id: string): Level {
  return builtInDestination(id).level;
}

/**
 * Runs a plan, or else the level's starter plan, through all three trials, each for at most `ticks`.
 * Rejects with a `BadInput` for a plan that uses more than the level offers.
 */
export async function run(
  level: Level,
  plan?: Plan,
  { ticks }: { readonly ticks?: number } = {},
): Promise<Result> {
  // Either may have been made by hand, and a grade must not rest on unchecked data.
  const checked = parseLevel(level);
  const played = plan === undefined ? checked.starter : parsePlan(plan);
  checkPlan(checked, played);
  if (ticks !== undefined && !(Number.isInteger(ticks) && ticks >= 0)) {
    throw new BadInput(
      `The ticks option is ${quote(ticks)}, but must be a whole number from 0 up.`,
    );
  }

  const { faults, pathCache } = createSimulation(checked, played, 0);
  const errors = new Map<string, string>();
  const play = async (trial: number): Promise<TrialResult> => {
    const { outcome, tick, hash, scores, controller, cause } = played.script
      ? await runScript(createSimulation(checked, played, trial), ticks, errors)
      : runTrial(checked, played, trial, { ticks, pathCache });
    const fixed = { level: checked.controllerLevel, progress: 0 };
    const tellCause = causeTeller(checked, played, trial, { outcome, cause });
    return {
      outcome,
      tick,
      hash,
      scores,
      controller: controller ?? fixed,
      get cause(): string | null {
        return tellCause();
      },
    };
  };
  const trials = [await play(0), await play(1), await play(2)] as const;
  const [{ tick, hash, controller }] = trials;
  const outcomes = trials.map((trial) => trial.outcome);
  return {
    outcome: (['lost', 'unfinished'] as const).find((each) => outcomes.includes(each)) ?? 'won',
    tick,
    hash,
    scores: worstScores(trials.map((trial) => trial.scores)),
    trials,
    controller,
    errors: [...faults.map((fault) => inEnglish(describeFault(fault))), ...errors.values()],
  };
}
