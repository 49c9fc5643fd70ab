// Every trial of every stored solution, once, with no warm-up.
import assert from 'node:assert/strict';
import { campaignDestination } from '../../../src/game/destinations.ts';
import { CAMPAIGN_IDS } from '../../../src/levels/campaign.ts';
import { parsePlan } from '../../../src/levels/plan-format.ts';
import { percentile, timesLine } from '../figures.ts';
import { report } from './report.ts';
import { timeRun } from './whole-run.ts';

const FILES = import.meta.glob('../../solutions/*.json', { eager: true, import: 'default' });

const runTimes = [];
for (const id of CAMPAIGN_IDS) {
  const { level } = campaignDestination(id);
  const paths = Object.keys(FILES).filter((path) => path.includes(`/${id}.`));
  assert(paths.length > 0, `${id} has no solution.`);
  for (const plan of paths.map((path) => parsePlan(FILES[path]))) {
    for (const trial of plan.script ? [] : level.trials.keys()) {
      const { result, ms } = await timeRun(level, { plan, trial });
      assert.equal(result.head.outcome, 'won', `A solution of ${id} did not win.`);
      runTimes.push(ms);
    }
  }
}
report({
  figures: { campaignRunMs: percentile(runTimes, 95) },
  lines: [timesLine('A whole campaign run with cards, 95th percentile', runTimes, 150)],
});
