import { type ScoreName, scoreNames } from '../../run/scores/scores.ts';
import type { Nudge } from '../../search/nudge.ts';
import { NUDGE_TAKEN } from '../../words/editing/changes.ts';
import type { Message } from '../../words/message.ts';
import { accept } from '../editing/undo.ts';
import { patch } from '../patch.ts';
import type { GameState } from '../state.ts';

export type NudgeReport =
  | { readonly status: 'running'; readonly share: number }
  | { readonly status: 'found'; readonly nudge: Nudge }
  | { readonly status: 'none' }
  | { readonly status: 'crashed'; readonly cause: Message };

/** A nudge that the player asked for. An edit throws it away. */
export interface Nudging {
  /** Tells this search's reports from those of an earlier one. */
  readonly job: number;
  /** The score to lower, if the plan passes. */
  readonly score: ScoreName;
  readonly report: NudgeReport;
  /** Whether the player has asked for the edit itself, beyond where to look. */
  readonly isRevealed: boolean;
}

export function canNudge({ readOnly, plan, level }: GameState): boolean {
  return !readOnly && !plan.script && level.goal.type !== 'sandbox';
}

export function askNudge(state: GameState, score = scoreNames(state.level)[0]): GameState {
  if (!score || !canNudge(state)) return state;
  const job = state.serial + 1;
  return patch(state, {
    serial: job,
    nudging: { job, score, report: { status: 'running', share: 0 }, isRevealed: false },
    showsWin: false,
    tab: 'plan',
  });
}

export function noteNudge(state: GameState, job: number, report: NudgeReport): GameState {
  const { nudging } = state;
  return nudging?.job === job ? patch(state, { nudging: { ...nudging, report } }) : state;
}

export function revealNudge(state: GameState): GameState {
  const { nudging } = state;
  if (nudging?.report.status !== 'found') return state;
  return patch(state, { nudging: { ...nudging, isRevealed: true } });
}

/** However many edits a nudge has, one undo takes it back. */
export function takeNudge(state: GameState): GameState {
  const report = state.nudging?.report;
  if (report?.status !== 'found') return state;
  const { plan } = report.nudge;
  const changed = plan.designs.findIndex((design) => !state.plan.designs.includes(design));
  const design = changed < 0 ? undefined : changed;
  return accept(state, { type: 'change', plan, says: NUDGE_TAKEN, design });
}
