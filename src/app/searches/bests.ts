import type { Send } from '../../game/events.ts';
import type { Progress } from '../../game/saves/saved.ts';
import type { GameState } from '../../game/state.ts';
import { planProblems } from '../../levels/checks/plan-problems.ts';
import { worstScores } from '../../run/scores/scores.ts';
import { hashData } from '../../world/state/hash.ts';
import type { RunJob } from '../effects/runs.ts';

interface Means {
  readonly run: RunJob;
  readonly send: Send;
  readonly signal: AbortSignal;
}

/** A best is saved with one score, so its plan is run again for the others. */
export async function rerunBests(
  { bests }: Progress,
  { level, passes }: GameState,
  { run, send, signal }: Means,
): Promise<void> {
  const known = new Set(passes.map(({ plan }) => hashData(plan)));
  for (const { plan } of Object.values(bests)) {
    const key = hashData(plan);
    if (known.has(key) || planProblems(level, plan).length > 0) continue;
    known.add(key);
    const results = await Promise.all(
      level.trials.map((_, trial) => run({ level, plan, trial }, { signal })),
    );
    if (results.some(({ outcome }) => outcome !== 'won')) continue;
    const scores = worstScores(results.map((result) => result.scores));
    send({ type: 'notePass', level, pass: { plan, scores } });
  }
}
