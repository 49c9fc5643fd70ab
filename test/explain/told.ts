import { investigateNow } from '../../src/explain/causes/investigate.ts';
import { withFinding } from '../../src/explain/finding.ts';
import { factsOfLoss } from '../../src/explain/loss.ts';
import { createSimulation } from '../../src/run/simulation.ts';
import { worded } from '../words/worded.ts';

/** A trial's investigation, with all that the player is told of its loss. */
export function told(level, plan, trial = 0) {
  const run = createSimulation(level, plan, trial);
  const found = investigateNow(run);
  return { ...found, run, text: worded(withFinding(factsOfLoss(run, found.last), found.finding)) };
}
