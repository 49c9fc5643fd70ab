import type { Thought } from '../../scripts/output.ts';
import { countUntil } from './count-until.ts';
import type { Plan } from '../plan.ts';

/** What a script gave in some ticks in a row. */
export interface Reel {
  readonly from: number;
  readonly thoughts: readonly Thought[];
  /** `Memory` after each of them, packed. It changes little from tick to tick, so it packs well. */
  readonly memories: Uint8Array | null;
  /** The run is over after it. */
  readonly isLast: boolean;
}

/** A script's run so far. Replaying it needs no sandbox, so seeking is as quick as with cards. */
export type Tape = readonly Reel[];

export function tapeLength(tape: Tape): number {
  const last = tape.at(-1);
  return last ? last.from + last.thoughts.length : 0;
}

export function reelAt(tape: Tape, tick: number): Reel | undefined {
  const begun = countUntil(tape, tick, ({ from }) => from);
  return begun > 0 ? tape[begun - 1] : undefined;
}

/** What the script made of the world at that tick; undefined until it has got there. */
export function thoughtAt(tape: Tape, tick: number): Thought | undefined {
  const reel = reelAt(tape, tick);
  return reel?.thoughts[tick - reel.from];
}

/** The furthest tick that a run can be taken to for now. Only a script's run has to wait. */
export function reachOf({ plan, tape }: { readonly plan: Plan; readonly tape: Tape }): number {
  return plan.script ? tapeLength(tape) : Number.POSITIVE_INFINITY;
}
