import type { RunTry, Try, TryResult } from './try-plan.ts';

/** A try, and what to do with its result. */
export interface Proposal {
  readonly attempt: Try;
  accept(result: TryResult): void;
}

/** The tries that may be under way at once: few at first, when each result teaches the most. */
function widthAt(proposed: number): number {
  return Math.min(64, 8 + Math.floor(proposed / 500));
}

/**
 * Keeps tries going until `propose` gives none with nothing left under way. Results are accepted in
 * the order of their tries, and each proposal has seen a fixed number of them. So the number of
 * workers, and which is quicker, changes nothing but the time.
 */
export async function runPipeline(runTry: RunTry, propose: () => Proposal | null): Promise<void> {
  const underWay: { proposal: Proposal; result: Promise<TryResult> }[] = [];
  let proposed = 0;
  for (;;) {
    while (underWay.length < widthAt(proposed)) {
      const proposal = propose();
      if (!proposal) break;
      const result = runTry(proposal.attempt);
      // A cancel rejects them all, and only the oldest is awaited.
      result.catch(() => {});
      underWay.push({ proposal, result });
      proposed++;
    }
    const oldest = underWay.shift();
    if (!oldest) return;
    oldest.proposal.accept(await oldest.result);
  }
}
