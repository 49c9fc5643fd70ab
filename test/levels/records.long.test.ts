import { expect, it } from 'vitest';
import { scoresFor } from '../../src/game/saves/progress.ts';
import { campaignLevel } from '../../src/levels/campaign.ts';
import { CAMPAIGN_IDS } from '../../src/levels/chapters.ts';
import { planProblems } from '../../src/levels/checks/plan-problems.ts';
import { knownFront, recordOf } from '../../src/levels/records.ts';
import { passingScriptScores } from '../solutions/script-trials.ts';
import { frontPlans, passingScores, storedNames, storedPlan } from '../solutions/stored-plans.ts';

const scoresOf = (level, plan) => (plan.script ? passingScriptScores : passingScores)(level, plan);

it.each(CAMPAIGN_IDS)(
  'backs each known score of %s with a plan, which no stored one beats',
  async (id) => {
    const level = campaignLevel(id);
    const plans = frontPlans(id);
    expect(plans.flatMap((plan) => planProblems(level, plan))).toEqual([]);
    expect(await Promise.all(plans.map((plan) => scoresOf(level, plan)))).toEqual(knownFront(id));
    for (const plan of storedNames(id).map(storedPlan)) {
      const scores = await scoresOf(level, plan);
      for (const name of scoresFor(level, plan)) {
        expect(recordOf(knownFront(id), name)).toBeLessThanOrEqual(scores[name]);
      }
    }
  },
);
