import type { Send } from '../../game/events.ts';
import { PROOF_TRIES } from '../../game/searches/findings.ts';
import type { NudgeReport } from '../../game/searches/nudging.ts';
import type { GameState } from '../../game/state.ts';
import { findNudge } from '../../search/nudge.ts';
import { type Proof, proveLevel } from '../../search/proof.ts';
import { browserThreads } from '../../workers/search/browser-threads.ts';
import { withTryPool } from '../../workers/search/try-pool.ts';

/** The least time between two reports of progress, in ms. Each draws the panels again. */
const PROGRESS_MS = 200;

function seldom<Value>(tell: (value: Value) => void): (value: Value) => void {
  let last = -Infinity;
  return (value) => {
    if (performance.now() - last < PROGRESS_MS) return;
    last = performance.now();
    tell(value);
  };
}

export async function seekNudge(state: GameState, send: Send, signal: AbortSignal): Promise<void> {
  const { level, plan, nudging } = state;
  if (!nudging) return;
  const { job, score } = nudging;
  const tell = (report: NudgeReport): void => send({ type: 'nudgeReport', job, report });
  const onProgress = seldom((share: number) => tell({ status: 'running', share }));
  const nudge = await withTryPool(level, await browserThreads(), signal, (runTry) =>
    findNudge(level, plan, { score, onProgress }, runTry),
  );
  tell(nudge ? { status: 'found', nudge } : { status: 'none' });
}

export async function seekProof(state: GameState, send: Send, signal: AbortSignal): Promise<void> {
  const { level, plan, proving } = state;
  if (!proving) return;
  const { job } = proving;
  const onProgress = seldom((proof: Proof) =>
    send({ type: 'proofReport', job, report: { proof } }),
  );
  const proof = await withTryPool(level, await browserThreads(), signal, (runTry) =>
    proveLevel(level, { tries: PROOF_TRIES, plans: [plan], onProgress }, runTry),
  );
  send({ type: 'proofReport', job, report: { proof, isRunning: false } });
}
