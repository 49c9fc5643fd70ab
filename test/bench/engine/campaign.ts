// Every trial of every stored solution, twice: in a new process, and once V8 has compiled the engine.
import assert from 'node:assert/strict';
import { builtInDestination } from '../../../src/game/built-in.ts';
import { CAMPAIGN_IDS } from '../../../src/levels/campaign.ts';
import { parsePlan } from '../../../src/levels/format/plan-format.ts';
import { percentile, timesLine } from '../figures.ts';
import { report } from './report.ts';
import { timeRun } from './whole-run.ts';

const FILES = import.meta.glob('../../solutions/*.json', { eager: true, import: 'default' });

async function playCampaign() {
  const runTimes = [];
  for (const id of CAMPAIGN_IDS) {
    const { level } = builtInDestination(id);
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
  return runTimes;
}

const [cold, warm] = [await playCampaign(), await playCampaign()];
report({
  figures: { campaignRunMs: percentile(cold, 95), warmCampaignRunMs: percentile(warm, 95) },
  lines: [
    timesLine('A campaign run with cards, first pass, 95th', cold, 150),
    timesLine('A campaign run with cards, second pass, 95th', warm, 150),
  ],
});
