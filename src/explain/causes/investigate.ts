import { shareOf } from '../../run/goals.ts';
import type { Moment } from '../../run/moment.ts';
import type { Simulation } from '../../run/simulation.ts';
import { PROOFS } from '../../words/losses/causes.ts';
import type { Message } from '../../words/message.ts';
import type { Finding } from '../finding.ts';
import { type Evidence, gatherEvidence } from './evidence.ts';
import type { Suspicion } from './suspect.ts';
import { faultsIn, slowdownsIn } from './suspects.ts';
import { playWhatIf } from './what-if.ts';

/** The most what-if runs for one loss. */
export const MOST_RUNS = 6;
/** A long run of many creeps gets only as many as fit into this many creep-ticks, or else two. */
const MOST_WORK = 100_000;

/** A run is clearly nearer if it gains this share of what was missing, and this share of the goal. */
const NEARER = { ofRest: 0.25, ofGoal: 0.1 };

/** A suspicion that its what-if has borne out. */
interface Proven {
  readonly suspicion: Suspicion;
  /** How much of the goal the what-if reached. */
  readonly share: number;
  readonly proof: Message;
}

export interface Investigation {
  /** The end of the real run. */
  readonly last: Moment;
  /** Null if the run was not lost, or if no suspect was borne out. */
  readonly finding: Finding | null;
  /** The suspicions that were tried, in order. */
  readonly tried: readonly Suspicion[];
}

/** Plays a plan of cards and, if it loses, looks for the cause. It yields after each tick of work. */
export function* investigate(run: Simulation): Generator<void, Investigation> {
  const evidence = yield* gatherEvidence(run);
  const { last, samples } = evidence;
  const tried: Suspicion[] = [];
  if (samples.length === 0) return { last, finding: null, tried };
  const runs = runsFor(evidence);
  // A fault that explains part of the loss says more than a slowdown that would make up for it.
  for (const suspicions of [faultsIn(evidence), slowdownsIn(evidence)]) {
    let best: Proven | null = null;
    for (const suspicion of suspicions.slice(0, runs - tried.length)) {
      tried.push(suspicion);
      const end = yield* playWhatIf(run, suspicion.whatIf);
      const proven = judge(evidence, suspicion, end);
      if (proven && (end.outcome === 'won' || proven.share > (best?.share ?? 0))) best = proven;
      if (end.outcome === 'won') break;
    }
    if (best)
      return { last, finding: { problem: best.suspicion.problem, proof: best.proof }, tried };
  }
  return { last, finding: null, tried };
}

/** In one piece, for where there is no page to keep smooth. */
export function investigateNow(run: Simulation): Investigation {
  const steps = investigate(run);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

function runsFor({ samples, last }: Evidence): number {
  const creeps = samples.reduce((sum, { board }) => sum + board.world.creeps.length, 0);
  const work = Math.max(1, (creeps / samples.length) * last.world.tick);
  return Math.max(2, Math.min(MOST_RUNS, Math.floor(MOST_WORK / work)));
}

function judge({ run, last }: Evidence, suspicion: Suspicion, end: Moment): Proven | null {
  const { tick } = end.world;
  if (end.outcome === 'won') return { suspicion, share: 1, proof: PROOFS.wins(tick) };
  const [before, share] = [shareOf(run.goal, last), shareOf(run.goal, end)];
  const isNearer = share - before >= Math.max(NEARER.ofGoal, NEARER.ofRest * (1 - before));
  if (!isNearer || end.defeat?.type === 'overLimit') return null;
  const proof =
    run.level.goal.type === 'survive' ? PROOFS.lasts(tick) : PROOFS.getsNearer(share, before);
  return { suspicion, share, proof };
}
