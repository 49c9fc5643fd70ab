import { investigateNow } from '../explain/causes/investigate.ts';
import { withFinding } from '../explain/finding.ts';
import type { TrialSummary } from '../explain/trial-summary.ts';
import type { Level } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import { createSimulation } from '../run/simulation.ts';
import { inEnglish } from '../words/translator.ts';

/** Finding a cause takes several runs, so that waits until somebody asks, and is done once. */
export function causeTeller(
  level: Level,
  plan: Plan,
  trial: number,
  { outcome, cause: facts }: Pick<TrialSummary, 'outcome' | 'cause'>,
): () => string | null {
  let told: string | undefined;
  const hasCause = outcome === 'lost' && !plan.script;
  return () => {
    if (!facts) return null;
    told ??= inEnglish(
      withFinding(
        facts,
        hasCause ? investigateNow(createSimulation(level, plan, trial)).finding : null,
      ),
    );
    return told;
  };
}
