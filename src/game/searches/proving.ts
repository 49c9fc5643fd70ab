import type { Level } from '../../run/level.ts';
import type { Proof } from '../../search/proof.ts';
import type { Message } from '../../words/message.ts';
import { patch } from '../patch.ts';
import type { GameState } from '../state.ts';

/** What has changed since the last report. */
export interface ProofReport {
  readonly isRunning?: boolean;
  /** All that is known so far. */
  readonly proof?: Proof;
  /** Why it crashed. */
  readonly cause?: Message;
}

/** An author's search for a plan. An edit stops it, and its findings stay. */
export interface Proving extends ProofReport {
  readonly job: number;
  /** The draft as it was when the search began. */
  readonly level: Level;
}

export function startProof(state: GameState): GameState {
  if (state.readOnly) return state;
  const job = state.serial + 1;
  return patch(state, { serial: job, proving: { job, level: state.level, isRunning: true } });
}

export function noteProof(state: GameState, job: number, report: ProofReport): GameState {
  const { proving } = state;
  if (proving?.job !== job || !proving.isRunning) return state;
  return patch(state, { proving: { ...proving, ...report } });
}

export function stopProof(state: GameState): GameState {
  return state.proving ? noteProof(state, state.proving.job, { isRunning: false }) : state;
}

export function endSearches(state: GameState): GameState {
  return patch(stopProof(state), { nudging: null });
}
