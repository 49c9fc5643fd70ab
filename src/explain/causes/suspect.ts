import type { Message } from '../../words/message.ts';
import type { Evidence } from './evidence.ts';
import type { WhatIf } from './what-if.ts';

/** A possible cause of a loss, and the run that would bear it out. */
export interface Suspicion {
  readonly problem: Message;
  readonly whatIf: WhatIf;
}

/** Gives a suspicion for each thing in the evidence that is worth a run. */
export type Suspect = (evidence: Evidence) => readonly Suspicion[];

/** A suspicion of something that slows nearly every plan. The weightiest is tried first. */
export interface Slowdown extends Suspicion {
  /** Roughly the share of the time or the energy that it cost. */
  readonly weight: number;
}
