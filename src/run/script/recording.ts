import type { ScriptOutput } from '../../scripts/output.ts';
import type { Plan } from '../plan.ts';
import { countUntil } from './count-until.ts';

/** What a script gave in some ticks in a row. */
export interface RecordedBatch {
  readonly from: number;
  readonly outputs: readonly ScriptOutput[];
  /** `Memory` after each of them, packed. It changes little from tick to tick, so it packs well. */
  readonly memories: Uint8Array | null;
  /** The run is over after it. */
  readonly isLast: boolean;
}

/** A script's run so far. Replaying it needs no sandbox, so seeking is as quick as with cards. */
export type Recording = readonly RecordedBatch[];

export function recordingLength(recording: Recording): number {
  const last = recording.at(-1);
  return last ? last.from + last.outputs.length : 0;
}

export function batchAt(recording: Recording, tick: number): RecordedBatch | undefined {
  const begun = countUntil(recording, tick, ({ from }) => from);
  return begun > 0 ? recording[begun - 1] : undefined;
}

/** What the script made of the world at that tick; undefined until it has got there. */
export function outputAt(recording: Recording, tick: number): ScriptOutput | undefined {
  const batch = batchAt(recording, tick);
  return batch?.outputs[tick - batch.from];
}

/** The furthest tick that a run can be taken to for now. Only a script's run has to wait. */
export function reachOf({
  plan,
  recording,
}: {
  readonly plan: Plan;
  readonly recording: Recording;
}): number {
  return plan.script ? recordingLength(recording) : Number.POSITIVE_INFINITY;
}
